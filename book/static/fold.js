// A button in the header of each chapter that folds all of its code away.
document.addEventListener("DOMContentLoaded", () => {
  const header = document.querySelector(".article-header-buttons");
  if (!header || !document.querySelector("div.cell")) return;
  if (document.querySelector(".tag_teaches-code")) return; // there it is the subject

  const button = document.createElement("button");
  button.className = "btn btn-sm fold-code";
  const fold = (folded) => {
    document.body.classList.toggle("code-folded", folded);
    button.textContent = folded ? "Show code" : "Hide code";
  };
  button.addEventListener("click", () => {
    const folded = !document.body.classList.contains("code-folded");
    fold(folded);
    sessionStorage.setItem("code-folded", folded);
  });
  fold(sessionStorage.getItem("code-folded") === "true");
  header.prepend(button);
});
