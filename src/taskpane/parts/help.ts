import { HelpTab } from "../help/HelpTab";
import { provide } from "./load";

provide("help", HelpTab);
