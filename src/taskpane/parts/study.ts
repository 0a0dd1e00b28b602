import { SiteStudy } from "../study/SiteStudy";
import { provide } from "./Part";

provide("study", SiteStudy);
