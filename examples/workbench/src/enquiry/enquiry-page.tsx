import { readRecords, writeXlsx } from '@tallygrid/io';
import { Enquiry } from '@tallygrid/react';
import { useState } from 'react';
import { fetchStrikes, STRIKES_CREDIT } from '../strikes.ts';
import { BANK } from './bank.ts';
import { Editor } from './editor.tsx';
import { SHIPPED, texts, useDefinitions, VARIABLES, type Title } from './use-definitions.ts';

const FILES = {
  ...BANK,
  BIRDSTRIKES: async () => readRecords(await (await fetchStrikes()).arrayBuffer()),
};

export default function EnquiryPage() {
  const [title, setTitle] = useState<Title>('Customers');
  const [resetCount, setResetCount] = useState(0);
  const [command, setCommand] = useState('');
  const { definitions, problems, setText } = useDefinitions(title, FILES);

  function reset(): void {
    setText(SHIPPED[title]);
    setResetCount(resetCount + 1);
  }

  return (
    <main className="fills">
      <h1>An enquiry is a whole screen</h1>
      <p>
        Edit the definition, and the screen follows.{' '}
        {title === 'Strike costs'
          ? `These records are real: ${STRIKES_CREDIT}.`
          : 'This bank is synthetic: every name and figure is made up.'}
        {title === 'Statement' && ' Try account 70001.'}
      </p>
      <div className="halves">
        <section className="panel" aria-label="Definitions">
          <div className="tabs">
            {(Object.keys(SHIPPED) as Title[]).map((own) => (
              <button key={own} aria-pressed={own === title} onClick={() => setTitle(own)}>
                {own}
              </button>
            ))}
            {texts[title] !== SHIPPED[title] && (
              <button className="last" onClick={reset}>
                Reset
              </button>
            )}
          </div>
          <Editor
            key={title + resetCount}
            firstText={texts[title]}
            problems={problems}
            onChange={setText}
          />
        </section>
        <section className="result" aria-label="Result">
          {problems.some(({ severity }) => severity === 'error') && (
            <p className="note">The definition has an error. This is its last version that ran.</p>
          )}
          <Enquiry
            key={title}
            definition={definitions[title]}
            enquiries={Object.values(definitions)}
            files={FILES}
            variables={VARIABLES}
            xlsxWriter={writeXlsx}
            onEnquiryChanged={() => setCommand('')}
            onCommandRequested={({ command, defaults }) =>
              setCommand(
                [command, ...Object.entries(defaults).map((pair) => pair.join(' = '))].join(', '),
              )
            }
          />
          <div role="status">
            {command && (
              <p className="note">
                Your application would now open <code>{command}</code>
              </p>
            )}
          </div>
        </section>
      </div>
      <small>Tallygrid is independent of Temenos, and was not compared with a T24 server.</small>
    </main>
  );
}
