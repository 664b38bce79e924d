// Version 1.17.0 was published without its declarations. Later ones download files as they install.
declare module "onnxruntime-node" {
  export * from "onnxruntime-common";
  export * as default from "onnxruntime-common";
}
