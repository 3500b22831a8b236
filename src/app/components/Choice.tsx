import type { ComponentProps, ReactNode } from 'react';
import styles from './Choice.module.css';
import { useRadioName } from './useRadioName';

export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
}

export interface ChoiceProps<Value> {
  /** The accessible name. */
  readonly label: string;
  /** A bare value is its own label. */
  readonly options: readonly (Value | Option<Value>)[];
  readonly value: Value;
  onChange(value: Value): void;
}

function labelled<Value extends string | number>(option: Value | Option<Value>): Option<Value> {
  return typeof option === 'object' ? option : { value: option, label: String(option) };
}

/** A few short options side by side. */
export function Segmented<Value extends string | number>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  const name = useRadioName();
  return (
    <div role="radiogroup" aria-label={label} className={styles.segmented}>
      {options.map(labelled).map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}

export function Select<Value extends string | number>({
  label,
  options,
  value,
  onChange,
  ...rest
}: ChoiceProps<Value> & Omit<ComponentProps<'select'>, 'value' | 'onChange'>): ReactNode {
  const all = options.map(labelled);
  return (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => onChange(all[event.target.selectedIndex].value)}
      {...rest}
    >
      {all.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

export interface CheckboxProps {
  readonly label: string;
  readonly checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): ReactNode {
  return (
    <label className={styles.checkbox}>
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}
