import { answerQuestions } from "../../../../ui/check/protocol.ts";
import { prover } from "./prove.ts";

answerQuestions(prover);
