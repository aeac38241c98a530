/** (elisp) Waiting */
import { redisplay } from "../../display/redisplay";
import {
  bool,
  call,
  defun,
  flag,
  isSet,
  NIL,
  number,
  T,
  toDouble,
  type Definition,
  type LispNumber,
  type Value,
} from "../../lisp/kernel";
import { inputArrives } from "./sources";

export function sitFor(seconds: LispNumber, noRedisplay: boolean): Value {
  if (isSet("noninteractive")) {
    call("sleep-for", seconds);
    return T;
  }
  if (inputArrives(0)) return NIL;
  if (!noRedisplay) redisplay();
  return bool(!inputArrives(toDouble(seconds)));
}

export const waiting: Definition[] = [defun("sit-for", [number, flag], sitFor)];
