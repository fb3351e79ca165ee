// The package's exports hide its data folder, so the file is reached by path.
import strikesUrl from '../node_modules/vega-datasets/data/birdstrikes.csv?url';

export const STRIKES_CREDIT = 'the FAA Wildlife Strike Database, as published in vega-datasets';

/** Real records, which the workbench's own server has. */
export async function fetchStrikes(): Promise<File> {
  return new File([await (await fetch(strikesUrl)).blob()], 'birdstrikes.csv');
}
