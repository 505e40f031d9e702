/** Files that are sometimes taken for a table or a hull, by how they begin. */
const SIGNATURES: [RegExp, string][] = [
  [/^\s*(\{\s*["}]|\[\s*[{[\]]|\[\s*"[^"\n]*"\s*[,\]])/, 'a JSON file'],
  [/^%PDF/, 'a PDF file'],
  [/^\s*<(!doctype|html|\?xml)/i, 'a web page or an XML file'],
  [/^\{\\rtf/, 'an RTF document'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*)/, 'a picture'],
  [/^(7z\xbc\xaf|Rar!)/, 'a 7-Zip or RAR archive'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, which stands for a file that was not fetched'],
];

/** What a file is, in words such as "a PDF file", if it is of a known kind that holds no table. */
export function otherFormatOf(content: Uint8Array): string | undefined {
  const head = String.fromCharCode(...content.subarray(0, 400));
  const text = /^(\xff\xfe|\xfe\xff)/.test(head) ? head.slice(2).replaceAll('\0', '') : head;
  return SIGNATURES.find(([signature]) => signature.test(text.replace(/^\xef\xbb\xbf/, '')))?.[1];
}
