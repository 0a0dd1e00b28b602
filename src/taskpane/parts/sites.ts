import { SitesTab } from "../sites/SitesTab";
import { provide } from "./load";

provide("sites", SitesTab);
