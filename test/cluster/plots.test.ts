import { testPenguinPlots } from "../support/plots.ts";
import { remoteSession } from "./server.ts";

testPenguinPlots(remoteSession());
