import { expect, test } from 'vitest';
import { visitXml } from '../../src/parsing/xml';

function events(xml) {
  const seen = [];
  visitXml(xml, {
    open: (name, attributes) => seen.push([name, { ...attributes }]),
    text: (text) => seen.push(text),
    close: (name) => seen.push(`/${name}`),
  });
  return seen;
}

test('elements, attributes, text and CDATA are visited in order, from a whole document or its pieces', () => {
  const xml = '<?xml version="1.0"?><x:a r:id="&lt;1">&#233;<b/><![CDATA[<c>]]></x:a>';
  const expected = [['a', { 'r:id': '<1' }], 'é', ['b', {}], '/b', '<c>', '/a'];
  expect(events(xml)).toEqual(expected);
  expect(events([...xml])).toEqual(expected);
});

test.each([
  ['<a>\n<b></a>', /^2:7: The file is not valid XML/],
  ['<a><b/>', /Unclosed tag/],
  ['<!DOCTYPE a [<!ENTITY e "text">]><a>&e;</a>', /Invalid character entity/],
  ['<a/><b/>', /More than one root/],
  ['', /No root/],
  ['<a>'.repeat(65), /nested deeper than the limit of 64/],
])('invalid XML is refused: %s', (xml, message) => {
  expect(() => events(xml)).toThrow(message);
});
