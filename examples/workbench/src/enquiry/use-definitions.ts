import {
  checkEnquiry,
  parseEnquiry,
  runEnquiry,
  type EnquiryDefinition,
  type EnquiryProblem,
  type RunOptions,
} from '@tallygrid/core/enquiry';
import { useEffect, useState } from 'react';
import accounts from '../../definitions/accounts.txt?raw';
import customers from '../../definitions/customers.txt?raw';
import statement from '../../definitions/statement.txt?raw';
import strikes from '../../definitions/strike-costs.txt?raw';

export const SHIPPED = {
  Customers: customers,
  Accounts: accounts,
  Statement: statement,
  'Strike costs': strikes,
};

export type Title = keyof typeof SHIPPED;

export const VARIABLES = { TODAY: '20251231' };

const TYPING_PAUSE_MILLIS = 300;

/** Edits last while the user visits other pages. */
export const texts: Record<Title, string> = { ...SHIPPED };

const lastGood = Object.fromEntries(
  Object.entries(SHIPPED).map(([title, text]) => [title, parseEnquiry(text)]),
) as Record<Title, EnquiryDefinition>;

function problemOf(text: string): EnquiryProblem {
  const [, line, message = text] = /^Line (\d+): (.*)/.exec(text) ?? [];
  return { severity: 'error', message, ...(line && { line: Number(line) }) };
}

/** A check needs no data, so it cannot know a file's fields. A trial run can. */
async function problemsOf(
  text: string,
  files: RunOptions['files'],
): Promise<readonly EnquiryProblem[]> {
  const { problems } = checkEnquiry(text);
  if (problems.some(({ severity }) => severity === 'error')) return problems;
  try {
    const needingNoUser = text.replace(/(REQUIRED\.SEL\W+)Y\w*/g, '$1NO');
    await runEnquiry(parseEnquiry(needingNoUser), { files, variables: VARIABLES });
    return problems;
  } catch (error) {
    return [...(error as Error).message.split('\n').map(problemOf), ...problems];
  }
}

/** The definitions as they were last free of errors, and the problems of the one being edited. */
export function useDefinitions(title: Title, files: RunOptions['files']) {
  const [edit, setEdit] = useState({});
  const [checked, setChecked] = useState({
    definitions: { ...lastGood },
    problems: [] as readonly EnquiryProblem[],
  });

  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const problems = await problemsOf(texts[title], files);
      if (!isCurrent) return;
      if (problems.every(({ severity }) => severity !== 'error'))
        lastGood[title] = parseEnquiry(texts[title]);
      setChecked({ definitions: { ...lastGood }, problems });
    }, TYPING_PAUSE_MILLIS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [title, edit, files]);

  function setText(text: string): void {
    texts[title] = text;
    setEdit({});
  }

  return { ...checked, setText };
}
