import { Stepper } from '@tallygrid/react';
import { useState } from 'react';

export const title = 'Stepper';
export const about = 'In both orientations. A completed step leads back.';

export default function Steps() {
  const [index, setIndex] = useState(2);
  return (
    <div className="stack">
      {(['horizontal', 'vertical'] as const).map((orientation) => (
        <Stepper
          key={orientation}
          steps={['Payee', 'Amount', 'Review', 'Done']}
          activeStepIndex={index}
          orientation={orientation}
          interactive
          onCompletedStepIconClicked={({ stepIndex }) =>
            setIndex(stepIndex)
          }
        />
      ))}
      <button onClick={() => setIndex((index + 1) % 5)}>Next step</button>
    </div>
  );
}
