import { useId, useState, type ReactNode } from 'react';
import styles from './NumberField.module.css';

export interface NumberFieldProps {
  /** The accessible name. */
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly slider?: boolean;
  onChange(value: number): void;
}

/** A whole number. What is typed stays as typed: a legal value applies, any other is explained. */
export function NumberField({
  label,
  value,
  min,
  max,
  slider,
  onChange,
}: NumberFieldProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const hintId = useId();
  const read = (text: string): number | undefined => {
    const plain = text.trim().replace('−', '-');
    const number = /^[-+]?\d+$/.test(plain) ? Number(plain) + 0 : NaN;
    return number >= min && number <= max ? number : undefined;
  };
  // A value that comes from elsewhere, as by Back, replaces what was typed.
  const [known, setKnown] = useState(value);
  if (known !== value) {
    setKnown(value);
    if (draft !== undefined && read(draft) !== value) setDraft(undefined);
  }
  const invalid = draft !== undefined && read(draft) === undefined;
  const set = (next: number): void => {
    setDraft(undefined);
    if (next >= min && next <= max) onChange(next);
  };

  return (
    <div className={styles.field}>
      {slider && (
        <input
          type="range"
          aria-label={`${label} slider`}
          {...{ min, max, value }}
          onChange={(event) => set(event.target.valueAsNumber)}
        />
      )}
      <input
        type="text"
        inputMode={min < 0 ? 'text' : 'numeric'}
        aria-label={label}
        aria-invalid={invalid}
        aria-describedby={invalid ? hintId : undefined}
        style={{ width: `${Math.max(2, String(min).length, String(max).length) + 3}ch` }}
        value={draft ?? value}
        onChange={({ target }) => {
          setDraft(target.value);
          const number = read(target.value);
          if (number !== undefined) onChange(number);
        }}
        onBlur={() => setDraft(undefined)}
        onKeyDown={(event) => {
          const step = { ArrowUp: 1, ArrowDown: -1, Escape: 0 }[event.key];
          if (step === undefined) return;
          event.preventDefault();
          set(value + step);
        }}
      />
      {invalid && (
        <p id={hintId} className={styles.hint}>
          Use a whole number from {min} to {max}.
        </p>
      )}
    </div>
  );
}
