/** A row with every type that Arrow and Spark share, at its extremes, and a row of nulls. */
export const EVERY_TYPE = `
  SELECT s.* FROM (SELECT explode(array(named_struct(
    'flag', true, 'byte', -128Y, 'short', 32767S, 'int', -2147483648, 'long', 9223372036854775807L,
    'float', 0.1F, 'double', double('nan'), 'decimal', -99999999999999999999.999999999999999999BD,
    'text', '\ufeffé🙂', 'bytes', X'00FF', 'date', date'0001-01-01',
    'instant', timestamp'9999-12-31 23:59:59.999999Z', 'wall', timestamp_ntz'1969-12-31 23:59:59.999999',
    'span', interval '-1 02:03:04.000005' day to second,
    'lists', array(array(1, null), array(), null), 'map', map('k', 1.50BD, 'n', null),
    'a.b', named_struct('x y', 1L, 'at', array(timestamp'2024-01-01 00:00:00.000001Z'))
  ), null)) AS s)`;
