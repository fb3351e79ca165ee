import type * as z from 'zod/mini';
import { messageOf } from '../../errors/tallygrid-error.ts';
import { check, describeValue } from '../../errors/validate.ts';
import type { TableModel } from '../model.ts';
import { SETTING_TYPES } from '../options/table-spec.ts';
import { isSame } from '../../values/sameness.ts';
import { SETTING_PARTS } from './setting-parts.ts';
import {
  FORMAT_VERSION,
  SETTING_SCHEMAS,
  type Settings,
  type SettingType,
} from './settings-format.ts';

/** Saves what the user has set, and puts it back. No fault of the storage reaches the table. */
export class SavedSettings {
  #restoredFor: unknown;
  /** Settings that a later release wrote are neither read nor overwritten. */
  #isOfLaterRelease = false;

  constructor(private readonly model: TableModel) {}

  get current(): Settings {
    const entries = SETTING_TYPES.map((type) => [type, SETTING_PARTS[type].read(this.model)]);
    return Object.fromEntries(entries) as Settings;
  }

  save(): void {
    const { key, storage } = this.#place;
    if (!key || !storage || this.#isOfLaterRelease) return;
    try {
      storage.setItem(key, JSON.stringify({ formatVersion: FORMAT_VERSION, ...this.current }));
    } catch (cause) {
      this.#warn(`could not be saved: ${messageOf(cause)}`);
    }
  }

  /** Restores when there is a new place or new columns, and not for each new set of records. */
  restoreIfDue(): void {
    const { key, storage } = this.#place;
    const types = this.model.context.spec.restorableUserModifiableSettingTypes ?? SETTING_TYPES;
    const occasion = [key, Boolean(storage), types, this.model.columns.fieldNames];
    if (isSame(this.#restoredFor, occasion)) return;
    this.#restoredFor = occasion;
    this.#isOfLaterRelease = false;
    const stored = this.#load();
    for (const type of types) if (stored && type in stored) this.#restore(type, stored[type]);
  }

  get #place() {
    const { spec, options } = this.model.context;
    return { key: spec.userSettingsLocalStorageKey, storage: options.settingsStorage };
  }

  #load(): Record<string, unknown> | undefined {
    const { key, storage } = this.#place;
    try {
      const text = key ? storage?.getItem(key) : undefined;
      if (!text) return undefined;
      const stored = JSON.parse(text) as Record<string, unknown> | null;
      const version = stored?.formatVersion;
      if (version === FORMAT_VERSION) return stored!;
      this.#isOfLaterRelease = typeof version === 'number' && version > FORMAT_VERSION;
      this.#warn(`are ignored: expected formatVersion 1, but got ${describeValue(version)}.`);
    } catch (cause) {
      this.#warn(`could not be read: ${messageOf(cause)}`);
    }
    return undefined;
  }

  #restore<Type extends SettingType>(type: Type, value: unknown): void {
    const part = SETTING_PARTS[type];
    const checked = check(SETTING_SCHEMAS[type] as z.ZodMiniType, value, [type]);
    if (checked.problems) return this.#warn(`are ignored in part. ${checked.problems[0]}`);
    const data = checked.data as Settings[Type];
    const objection = part.objection?.(this.model, data);
    if (objection) this.#warn(`are ignored in part. ${type}: ${objection}.`);
    else part.restore(this.model, data);
  }

  #warn(what: string): void {
    const message = `The settings under "${this.#place.key}" ${what}`;
    this.model.context.warnings.tell({ code: 'UNUSABLE_SETTINGS', message });
  }
}
