import { HelpTab } from "../help/HelpTab";
import { provide } from "./Part";

provide("help", HelpTab);
