import { SitesTab } from "../sites/SitesTab";
import { provide } from "./Part";

provide("sites", SitesTab);
