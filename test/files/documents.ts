import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import sharp from "sharp";

// The smallest files that each format allows, with model-written contents.

/** Harbour Lane Bakery Ltd, 17/03/2026: two rye loaves and a lemon tart for £10.25. */
export const RECEIPT = readFileSync(new URL("samples/receipt.png", import.meta.url));

const stream = (bytes, keys = "") =>
  `<< ${keys} /Length ${bytes.length} >>\nstream\n${bytes.toString("latin1")}\nendstream`;

const LOCK = `/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <${"ab".repeat(32)}> /U <${"cd".repeat(32)}> >> /ID [<00> <00>]`;

/** A page is its lines, with tabs between columns, or else a picture. */
export async function pdf(pages, { isLocked = false, pageKeys = "", stamp = "", columnWidth = 130 } = {}) {
  const objects = ["<< /Type /Catalog /Pages 2 0 R >>", "", "<< /Subtype /Type1 /BaseFont /Helvetica >>"];
  const add = (object) => `${objects.push(object)} 0 R`;
  const printed = (lines) => [
    "/Font << /F 3 0 R >>",
    lines
      .flatMap((line, row) =>
        line
          .split("\t")
          .map(
            (cell, column) => `BT /F 11 Tf ${50 + columnWidth * column} ${740 - 18 * row} Td (${cell}) Tj ET`,
          ),
      )
      .join("\n"),
  ];
  const scanned = async (picture) => {
    const jpeg = sharp(picture).toColourspace("srgb").jpeg();
    const { data, info } = await jpeg.toBuffer({ resolveWithObject: true });
    const keys = `/Subtype /Image /Width ${info.width} /Height ${info.height} /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode`;
    return [
      `/Font << /F 3 0 R >> /XObject << /I ${add(stream(data, keys))} >>`,
      `q 612 0 0 514 0 200 cm /I Do Q BT /F 6 Tf 20 20 Td (${stamp}) Tj ET`,
    ];
  };
  const kids = [];
  for (const page of pages) {
    const [resources, contents] = Array.isArray(page) ? printed(page) : await scanned(page);
    const drawn = add(stream(Buffer.from(contents, "latin1")));
    kids.push(
      add(
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] ${pageKeys} /Resources << ${resources} >> /Contents ${drawn} >>`,
      ),
    );
  }
  objects[1] = `<< /Type /Pages /Count ${kids.length} /Kids [${kids.join(" ")}] >>`;

  let body = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, "0")} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${isLocked ? LOCK : ""} >>`;
  return Buffer.from(`${body}${table}${trailer}\nstartxref\n${body.length}\n%%EOF\n`, "latin1");
}

const OPEN_XML = "http://schemas.openxmlformats.org";

function officeFile(main, type, parts) {
  const types = `<Types xmlns="${OPEN_XML}/package/2006/content-types"><Override PartName="/${main}" ContentType="application/vnd.openxmlformats-officedocument.${type}.main+xml"/></Types>`;
  const all = Object.entries({ "[Content_Types].xml": types, ...parts });
  return Buffer.from(zipSync(Object.fromEntries(all.map(([name, xml]) => [name, strToU8(xml)]))));
}

/** A block is a paragraph, or the rows of a table. */
export function docx(...blocks) {
  const paragraph = (text) => `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`;
  const row = (cells) => `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join("")}</w:tr>`;
  const body = blocks.map((block) =>
    Array.isArray(block) ? `<w:tbl>${block.map(row).join("")}</w:tbl>` : paragraph(block),
  );
  return officeFile("word/document.xml", "wordprocessingml.document", {
    "word/document.xml": `<w:document xmlns:w="${OPEN_XML}/wordprocessingml/2006/main"><w:body>${body.join("")}</w:body></w:document>`,
  });
}

/** A cell may be `[number, format]`. `more` is the XML of further rows. */
export function xlsx(rows, more = "") {
  const formats = rows.flat().flatMap((value) => (Array.isArray(value) ? [value[1]] : []));
  const cell = (value, at) =>
    typeof value !== "string"
      ? `<c r="${at}" s="${formats.indexOf(value[1]) + 1}"><v>${value[0] ?? value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const data = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((value, column) => cell(value, "ABCDEF"[column] + (row + 1))).join("")}</row>`,
  );
  const [main, relations] = [
    `${OPEN_XML}/spreadsheetml/2006/main`,
    `${OPEN_XML}/officeDocument/2006/relationships`,
  ];
  return officeFile("xl/workbook.xml", "spreadsheetml.sheet", {
    "xl/workbook.xml": `<workbook xmlns="${main}" xmlns:r="${relations}"><sheets><sheet name="One" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships xmlns="${OPEN_XML}/package/2006/relationships"><Relationship Id="rId1" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/><Relationship Id="rId2" Type="${relations}/styles" Target="styles.xml"/></Relationships>`,
    "xl/worksheets/sheet1.xml": `<worksheet xmlns="${main}"><sheetData>${data.join("")}${more}</sheetData></worksheet>`,
    "xl/styles.xml": `<styleSheet xmlns="${main}"><numFmts>${formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>`).join("")}</numFmts><cellXfs><xf numFmtId="0"/>${formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`).join("")}</cellXfs></styleSheet>`,
  });
}

export const blankPicture = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
