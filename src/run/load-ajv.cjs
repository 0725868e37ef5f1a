// CommonJS, because only `require` loads a library both on demand and synchronously.
exports.loadAjv = (isDraft7, options) => {
  const { Ajv } = require('ajv');
  const { Ajv2020 } = require('ajv/dist/2020');
  return require('ajv-formats')(isDraft7 ? new Ajv(options) : new Ajv2020(options));
};
