import type { Definition } from "../lisp/kernel";
import { atomicChanges } from "./atomic-changes";
import { changeHooks } from "./change-hooks";
import { composition } from "./composition";
import { killRing } from "./kill-ring";
import { markup } from "./markup";
import { pointMotion } from "./point-motion";
import { undoLists } from "./undo-list";
import { undoing } from "./undoing";
import { dom } from "./markup/dom";
import { rearranging } from "./rearranging";
import { caseChanges } from "./case-changes";
import { columns } from "./columns";
import { contents } from "./contents";
import { deletion } from "./deletion";
import { insertion } from "./insertion";
import { changingProperties } from "./properties/changing";
import { examiningProperties } from "./properties/examining";
import { propertySearch } from "./properties/searching";
import { fields } from "./fields";
import { filling } from "./filling";
import { killing } from "./killing";
import { yanking } from "./yanking";

export const text: Definition[] = [
  ...dom,
  ...rearranging,
  ...caseChanges,
  ...columns,
  ...contents,
  ...deletion,
  ...insertion,
  ...changingProperties,
  ...examiningProperties,
  ...propertySearch,
  ...fields,
  ...filling,
  ...killing,
  ...yanking,
  ...killRing,
  ...changeHooks,
  ...pointMotion,
  ...composition,

  ...undoLists,
  ...undoing,
  ...atomicChanges,
  ...markup,
];
