// Page addresses, and the frame around every page.
import { everyday } from "./runtime.js";
import "./building.js";
import * as calculators from "./calculator.js";
import * as disk from "./disk.js";
import { $, declared, saveFile } from "./dom.js";
import { leavesOptionsOpen } from "./draft.js";
import { readExercise } from "./exercise.js";
import { fileBlob, release } from "./files.js";
import { cancelJob } from "./job.js";
import { LARGEST_UNPACKED, LinkError, decode } from "./link.js";
import { watchLoading } from "./loading.js";
import { startOffline } from "./offline.js";
import { projectFromLink } from "./project-files.js";
import { showProject } from "./project-page.js";
import { Project } from "./project.js";
import { leaveReport, showReport } from "./report.js";
import { applySettings, changes, choose, settings, t } from "./settings.js";
import { leaveValidation, showValidation } from "./validation.js";
import { Work } from "./work.js";

const { calculator } = calculators;
const PAGES = ["home", "calculator", "report", "cases", "validation", "lost"];
let turn = 0;

function showPage(name) {
  const moved = name && $(`#${name}`).hidden;
  for (const page of PAGES) $(`#${page}`).hidden = page !== name;
  for (const link of document.querySelectorAll("nav a"))
    link.ariaCurrent = link.hash === `#/${name === "home" ? "" : name}` ? "page" : null;
  if (!moved) return;
  scrollTo(0, 0);
  $("#inputs").scrollTop = 0; // it cannot be set while the page is hidden
}

function showLost(kind) {
  const again = t(
    "Ask the sender for the whole link, or for the case as a file.",
    "Mintalah tautan yang utuh kepada pengirim, atau kasusnya sebagai berkas.",
  );
  const [title, advice] = {
    cut: [t("This link is cut off", "Tautan ini terpotong"), again],
    damaged: [t("This link is damaged", "Tautan ini rusak"), again],
    large: [
      t("This link is too large", "Tautan ini terlalu besar"),
      t(
        `A link may unpack to ${LARGEST_UNPACKED / 1000} kB at most. Ask for a file.`,
        `Isi tautan paling banyak ${LARGEST_UNPACKED / 1000} kB. Mintalah berkasnya.`,
      ),
    ],
    newer: [
      t("This link is from a newer Tekuk", "Tautan ini dari Tekuk yang lebih baru"),
      t("Connect to the network and reload to update.", "Sambungkan ke jaringan dan muat ulang untuk memperbarui."),
    ],
    unloaded: [
      t("This link needs the calculation engine", "Tautan ini memerlukan mesin hitung"),
      t("Check the connection and reload.", "Periksa sambungan, lalu muat ulang."),
    ],
    gone: [
      t("This work is not on this device", "Pekerjaan ini tidak ada di perangkat ini"),
      t(
        "It was deleted, or the address was copied from another device. To send work, use Share.",
        "Sudah dihapus, atau alamatnya disalin dari perangkat lain. Untuk mengirimnya, gunakan Bagikan.",
      ),
    ],
    unknown: [
      t("There is no such page", "Halaman tidak ditemukan"),
      t("If this was a shared link, it is cut off.", "Jika ini tautan yang dibagikan, tautannya terpotong."),
    ],
  }[kind];
  $("#lost h1").textContent = title;
  $("#lost p").textContent = advice;
  showPage("lost");
}

async function fromLink(text) {
  const content = await decode(text);
  if (content.cases) {
    showPage("");
    return projectFromLink(content, text);
  }
  if (!Object.hasOwn(declared.tools, content.tool)) throw new LinkError("newer");
  // The app's own links name every option, and open without waiting for Python.
  if (leavesOptionsOpen(declared.tools[content.tool].fields, content.inputs)) {
    showPage("");
    content.inputs = await everyday().call("named", { tool: content.tool, inputs: content.inputs });
  }
  return Object.assign(Work.fromCase(content, { kind: "link" }), { exercise: readExercise(content.exercise) });
}

const linkFault = (error) => (error instanceof LinkError ? error.kind : error.kind ? "unloaded" : "damaged");

/** The case or project at an address, or why there is none. A new member goes into the project `within`. */
async function find([first, second, third], within) {
  if (first === "cases") return Project.gather() ?? new Project({});
  if (first === "project") return (Project.gather() && Project.saved(second)) ?? "gone";
  if (first === "link") return fromLink(second ?? "").catch(linkFault);
  if (!Object.hasOwn(declared.tools, first)) return "unknown";
  if (second === "case") return Work.saved(third) ?? "gone";
  if (!second) return Work.blank(first, within);
  const example = second === "example" && declared.tools[first].examples.find(({ key }) => key === third);
  if (!example) return "unknown";
  return Work.fromCase({ tool: first, inputs: example.inputs }, { kind: "example", key: third, label: example.label });
}

function openProject(project, fromLink, asReport) {
  if (fromLink) history.replaceState(null, "", project.address + (asReport ? "?report" : ""));
  showPage(asReport ? "report" : "cases");
  return asReport ? showReport(project) : showProject(project);
}

async function route() {
  const mine = ++turn;
  await disk.ready;
  if (mine !== turn) return undefined;
  const [address, query] = location.hash.split("?");
  const path = address.replace(/^#\/?/, "").split("/");
  for (const dialog of document.querySelectorAll("dialog[open]")) dialog.close();
  leaveValidation();
  leaveReport();
  cancelJob();
  if (!calculator.work || address !== calculator.address) {
    calculators.close();
    document.title = "Tekuk";
    const page = path[0] || "home";
    if (["home", "validation"].includes(page)) {
      showPage(page);
      return page === "validation" && showValidation();
    }
    const found = await find(path, new URLSearchParams(query).get("in") ?? undefined);
    if (mine !== turn) return undefined;
    if (typeof found === "string") return showLost(found);
    if (found instanceof Project) return openProject(found, path[0] === "link", query === "report");
    if (found.id && address !== found.address)
      history.replaceState(null, "", found.address + (query ? `?${query}` : ""));
    calculators.open(found, found.id ? found.address : address);
  }
  showPage(query === "report" ? "report" : "calculator");
  return query === "report" && showReport();
}

function showSwitches() {
  $("#force").value = calculator.work?.force ?? settings.force;
  Object.assign($("#language"), { textContent: t("ID", "EN"), ariaLabel: t("ID: Bahasa Indonesia", "EN: English") });
  $("#theme").ariaPressed = settings.theme === "dark";
  showJump();
}

/** On a phone the results lie below the form; one button goes to whichever is out of view. */
function showJump() {
  const atResults = $("#outputs").getBoundingClientRect().top < innerHeight / 2;
  $("#jump").textContent = atResults ? t("↑ Inputs", "↑ Masukan") : t("↓ Results", "↓ Hasil");
  $("#jump").onclick = () => $(atResults ? "#inputs" : "#outputs").scrollIntoView();
}

/** A keyboard on iOS slides the page under the screen's edge, and would take the verdict with it. */
function keepVerdictInView() {
  $("#verdict").style.top = `${visualViewport.scale > 1 ? 0 : visualViewport.offsetTop}px`;
}

applySettings();
$("#release-name").textContent = `Tekuk ${release.id}`;
$("#language").onclick = () => choose("language", t("id", "en"));
$("#theme").onclick = () => choose("theme", settings.theme === "dark" ? "light" : "dark");
if (release.single) {
  $("#licences").onclick = async (event) => {
    event.preventDefault();
    saveFile("licences.txt", await fileBlob("licences.txt"));
  };
}
changes.addEventListener("theme", showSwitches);
changes.addEventListener("language", () => {
  showSwitches();
  if (!calculator.work) route();
});
addEventListener("hashchange", route);
for (const event of ["scroll", "resize"]) addEventListener(event, showJump, { passive: true });
addEventListener("beforeunload", (event) => Work.all().some((work) => work.kept === false) && event.preventDefault());
visualViewport.addEventListener("scroll", keepVerdictInView);
calculator.addEventListener("settled", showJump);
watchLoading(() => calculators.recompute());
startOffline();
showSwitches();
route();
window.tekukGuard?.started();
