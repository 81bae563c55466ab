import { expect, test } from "vitest";
import { failureOf } from "../../support/failure.ts";
import { newSession } from "../../support/session.ts";
import { testColumns, testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  ["hash(1, 1L, 1.5F, 1.5D, true, null)", "392754937"],
  ["hash(-0D, double('nan'))", "-1726517083"],
  ["hash('é', x'FF', 'a string longer than thirty-two bytes')", "650083799"],
  ["hash(1.5, cast(-1.28 as decimal(30, 2)))", "-1208558533"],
  ["hash(date'2020-01-01', timestamp'2020-01-01', interval 1 day, interval 1 month)", "1955035498"],
  ["hash(array(1, null, 2), struct('a', array()))", "956189905"],
  ["xxhash64(1, 1L, 1.5F, 1.5D, true, null)", "-5629508144163976460"],
  ["xxhash64('é', repeat('abc', 37), cast(1.5 as decimal(30, 2)))", "-667904949724969595"],
  ["md5('naïve')", "63899c6b555841978b89319d701f9b5a"],
  ["sha1('')", "da39a3ee5e6b4b0d3255bfef95601890afd80709"],
  ["sha2('a', 0)", "ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb"],
  ["sha2('a', 224)", "abd37534c7d9a2efb9465de931cd7055ffdb8879563ae98078d6d6d5"],
  ["sha2('a', 1)", null],
  ["crc32('naïve')", "3574563174"],
  ["luhn_check('79927398713') and not luhn_check('79927398710') and not luhn_check('')", "true"],
  ["hex(hmac('k', 'm', 'md5'))", "ED7E724D3A91554AAA2043041D9C5305"],
  ["hex(aes_encrypt('a', 'sixteen byte key', 'ECB'))", "C290972D5E0B85366B498FF73F5D36D1"],
  [
    "hex(aes_encrypt('a', 'sixteen byte key', 'CBC', 'PKCS', 'and sixteen more'))",
    "616E64207369787465656E206D6F72659794C12418091063E3DD9BACF321C356",
  ],
  [
    "hex(aes_encrypt('a', 'sixteen byte key', 'GCM', 'NONE', 'twelve bytes', 'aad'))",
    "7477656C7665206279746573694A60D28BE9BC2F4903C0354752D5EF23",
  ],
  ["aes_decrypt(aes_encrypt('a', 'sixteen byte key'), 'sixteen byte key')", "a"],
  ["try_aes_decrypt(aes_encrypt('a', 'sixteen byte key'), 'some other key!!')", null],
]);

testErrors([
  ["hash(map(1, 2))", "DATATYPE_MISMATCH.HASH_MAP_TYPE"],
  ["hmac('k', 'm', 'crc')", "INVALID_PARAMETER_VALUE.HMAC_ALGORITHM"],
  ["aes_encrypt('a', 'short')", "INVALID_PARAMETER_VALUE.AES_KEY_LENGTH"],
  ["aes_encrypt('a', 'sixteen byte key', 'ECB', 'NONE')", "UNSUPPORTED_FEATURE.AES_MODE"],
  ["aes_decrypt('a', 'sixteen byte key')", "INVALID_PARAMETER_VALUE.AES_CRYPTO_ERROR"],
]);

testColumns([["hash(null)", "hash(NULL): int not null"]]);

test("a key passed in the place of the mode stays out of the message", () => {
  const query = "select aes_encrypt('a', 'sixteen byte key', 'another long key')";
  const error = failureOf(() => newSession().sql(query).collect());
  expect(error.getCondition()).toBe("UNSUPPORTED_FEATURE.AES_MODE");
  expect(error.message).not.toMatch(/byte key|long key/);
});
