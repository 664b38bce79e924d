// Writes ONNX models, which are protocol buffers. The field numbers are those of
// https://github.com/onnx/onnx/blob/main/onnx/onnx.proto.

/** ONNX's numbers for the types of a tensor's elements. */
export const ELEMENT = { float: 1, int8: 3, int32: 6, int64: 7 } as const;
type Element = (typeof ELEMENT)[keyof typeof ELEMENT];

/** The operators that ONNX Runtime adds to the standard ones. */
export const RUNTIME_DOMAIN = "com.microsoft";

const VERSIONS = { format: 8, operators: 13, runtimeOperators: 1 };
const INTEGER_ATTRIBUTE = 2;

export interface Operation {
  type: string;
  domain?: string;
  inputs: string[];
  outputs: string[];
  /** Only whole numbers from 0 up can be written. */
  attributes?: Record<string, number>;
}

export interface Constant {
  name: string;
  shape: number[];
  data: Float32Array | Int8Array | BigInt64Array;
}

export interface Graph {
  inputs: Record<string, Element>;
  outputs: Record<string, Element>;
  operations: Operation[];
  constants?: Constant[];
}

/** A message's bytes in pieces, so that large weights are not copied at each level of nesting. */
type Pieces = Uint8Array[];

const varint = (value: number): number[] =>
  value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)];

function field(id: number, value: number | string | Pieces[]): Pieces {
  if (typeof value === "number") {
    return [Uint8Array.of(...varint(id << 3), ...varint(value))];
  }
  const pieces = typeof value === "string" ? [Buffer.from(value)] : value.flat();
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  return [Uint8Array.of(...varint((id << 3) | 2), ...varint(length)), ...pieces];
}

const operationField = ({ type, domain = "", inputs, outputs, attributes = {} }: Operation): Pieces =>
  field(1, [
    ...inputs.map((name) => field(1, name)),
    ...outputs.map((name) => field(2, name)),
    field(4, type),
    ...Object.entries(attributes).map(([name, value]) =>
      field(5, [field(1, name), field(3, value), field(20, INTEGER_ATTRIBUTE)]),
    ),
    field(7, domain),
  ]);

function constantField({ name, shape, data }: Constant): Pieces {
  const element =
    data instanceof Float32Array ? ELEMENT.float : data instanceof Int8Array ? ELEMENT.int8 : ELEMENT.int64;
  const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  return field(5, [
    ...shape.map((size) => field(1, size)),
    field(2, element),
    field(8, name),
    field(9, [[bytes]]),
  ]);
}

const portFields = (id: number, ports: Record<string, Element>): Pieces[] =>
  Object.entries(ports).map(([name, element]) =>
    field(id, [field(1, name), field(2, [field(1, [field(1, element)])])]),
  );

/** The bytes of a model's file, in pieces. */
export const onnxModel = ({ inputs, outputs, operations, constants = [] }: Graph): Uint8Array[] => [
  ...field(1, VERSIONS.format),
  ...field(7, [
    ...operations.map(operationField),
    field(2, "winnow"),
    ...constants.map(constantField),
    ...portFields(11, inputs),
    ...portFields(12, outputs),
  ]),
  ...field(8, [field(2, VERSIONS.operators)]),
  ...field(8, [field(1, RUNTIME_DOMAIN), field(2, VERSIONS.runtimeOperators)]),
];
