import { TallygridError, type RecordSource } from '@tallygrid/core';

const CONNECT_MILLIS = 10_000;

/** The password as it is written and as it is meant, wherever the address has it. */
function secretsOf(url: URL): string[] {
  const written = [url.password, url.searchParams.get('password'), process.env.PGPASSWORD];
  return [
    ...written,
    new URLSearchParams(`it=${url.password.replaceAll('+', '%2B')}`).get('it'),
  ].filter((it): it is string => !!it);
}

/** Does some work with a database's tables. No message from here holds the address or its password. */
export async function withTables(
  address: string,
  work: (tables: Record<string, RecordSource>) => Promise<void>,
): Promise<void> {
  // The driver takes an address with a user and no host, which `URL` refuses.
  const url = URL.parse(address) ?? URL.parse(address.replace('@/', '@host/'));
  if (!url || !/^postgres(?:ql)?:$/.test(url.protocol)) {
    throw new TallygridError(
      'INVALID_ARGUMENT',
      '--database: expected postgres://USER@HOST:PORT/NAME. Write any of # / ? in a password with % codes.',
    );
  }
  const [{ default: pg }, { openSqlTables }] = await Promise.all([
    import('pg'),
    import('@tallygrid/sql'),
  ]);
  const pool = new pg.Pool({
    connectionString: address,
    connectionTimeoutMillis: CONNECT_MILLIS,
    application_name: 'tallygrid',
  });
  try {
    await work(await openSqlTables(pool));
  } catch (error) {
    if (!(error instanceof TallygridError) || error.code !== 'SOURCE_FAILED') throw error;
    throw new TallygridError(
      error.code,
      secretsOf(url).reduce((text, secret) => text.replaceAll(secret, '***'), error.message),
    );
  } finally {
    await pool.end();
  }
}
