import { SiteStudy } from "../study/SiteStudy";
import { provide } from "./load";

provide("study", SiteStudy);
