import type { ComponentChildren, JSX } from "preact";
import { withColumn, withoutField } from "./choices";
import { meaningOf } from "./meanings";
import { optionsOf } from "./options";
import type { Doubt, Offer, Reading, Table } from "./reading";
import { choose } from "./session";
import { setSetting, SettingList } from "./Settings";
import { sentence } from "../../viewer/sentence";

/** The second click of a double click would answer the next question, which has moved up. */
const Answer = ({ act, name, children }: { act: () => void; name: string; children: ComponentChildren }): JSX.Element => (
  <button data-answer={name} onClick={(event) => event.detail < 2 && act()}>
    {children}
  </button>
);

/** A column with no header is known by its first cell. */
function columnName(table: Table, index: number): string {
  const { letter, header } = table.columns[index];
  const sample = table.rows.find(({ body }) => body)?.cells[index];
  return header ? `${header} (${letter})` : `column ${letter}${sample ? ` (${sample})` : ""}`;
}

function ColumnAnswers({ offer: { field = "", value }, reading }: { offer: Offer; reading: Reading }): JSX.Element {
  const table = reading.tables?.find(({ containers }) => Boolean(containers) === field.startsWith("container."));
  const label = (name: string): string => {
    if (!value) return name.replace(/^column/, "Column");
    return field.endsWith("ignore") ? "It is not needed" : `Use ${name} as “${meaningOf(field)}”`;
  };
  return (
    <>
      {table?.columns.map(
        ({ letter, field: now }, i) =>
          (value ? letter === value : !now || now.endsWith("id")) && (
            <Answer key={letter} name={`${field}=${letter}`} act={() => choose((choices, read) => withColumn(choices, read, letter, field))}>
              <bdi>{label(columnName(table, i))}</bdi>
            </Answer>
          ),
      )}
    </>
  );
}

function Answers({ offer, level, reading }: { offer: Offer; level: Doubt["level"]; reading: Reading }): JSX.Element | null {
  const { setting, field = "", value, gives } = offer;
  if (setting === "column") {
    // The lists above the table do the same, and take less room than a button for each column.
    return value || level === "question" ? <ColumnAnswers offer={offer} reading={reading} /> : null;
  }
  if (setting === "omit") {
    return (
      <Answer name={`${field}=`} act={() => choose((choices, now) => withoutField(choices, now, field))}>
        Leave this column out
      </Answer>
    );
  }
  const answer = (chosen: string, label: string): JSX.Element => (
    <Answer key={chosen} name={`${setting}=${chosen}`} act={() => setSetting(setting, chosen)}>
      <bdi>{label}</bdi>
    </Answer>
  );
  if (setting === "leave_out") return answer("true", "Leave out what is unclear");
  if (gives && value) return answer(value, `${gives}, with a decimal ${value}`);
  if (setting === "header_row") return value ? answer(value, `Read the table in row ${value}`) : null;
  if (level === "question") return <>{optionsOf(setting, reading).map(([option, label]) => answer(option, label))}</>;
  return setting === "encoding" ? <SettingList setting={setting} reading={reading} /> : null;
}

/** The doubts of one level, each with its answers. */
export function Doubts({ reading, level }: { reading: Reading; level: Doubt["level"] }): JSX.Element | null {
  const doubts = reading.doubts?.filter((doubt) => doubt.level === level) ?? [];
  if (doubts.length === 0) return null;
  return (
    <div id={`import-${level}s`} class={`import-doubts import-${level}`}>
      {doubts.map(({ text, offers }) => (
        <div key={text} role="group" aria-label={text} tabIndex={-1}>
          <bdi>{sentence(text)}</bdi>
          <span class="import-answers">{offers?.map((offer, i) => <Answers key={i} offer={offer} level={level} reading={reading} />)}</span>
        </div>
      ))}
    </div>
  );
}
