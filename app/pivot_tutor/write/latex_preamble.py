"""What stands round the body of a LaTeX document. It needs only the packages of a basic TeX installation."""

import unicodedata

_ACCENTED_VOWELS = "àáâãäèéêëìíîïòóôõöùúûüýÿÀÁÂÃÄÈÉÊËÌÍÎÏÒÓÔÕÖÙÚÛÜÝ"
_CLASS = r"""\documentclass[11pt]{article}
\usepackage{iftex}
\ifPDFTeX
\usepackage[utf8]{inputenc}
%s\fi
"""
_COMMANDS = r"""\usepackage{amsmath,graphicx,fancyhdr}
\usepackage[margin=2.2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\setlength{\arraycolsep}{2.5pt}
\raggedright
\clubpenalty=10000
\widowpenalty=10000
% A title restarts the page numbers, and is repeated beside them.
\newcommand{\footertitle}{}
\newcommand{\opening}[1]{\clearpage\setcounter{page}{1}\renewcommand{\footertitle}{#1}\section*{#1}}
\pagestyle{fancy}
\fancyhf{}
\renewcommand{\headrulewidth}{0pt}
\fancyfoot[L]{\footnotesize\parbox[t]{0.85\textwidth}{\raggedright\footertitle}}
\fancyfoot[R]{\footnotesize Page \thepage}
% A display shrinks if it is wider than the page. Panels stand side by side, as many as fit.
\newsavebox{\displaybox}
\newcommand{\shrunk}[2]{\sbox{\displaybox}{#2}%
  \ifdim\wd\displaybox>#1\relax\resizebox{#1}{!}{\usebox{\displaybox}}\else\usebox{\displaybox}\fi}
\newcommand{\display}[1]{\par\nopagebreak\smallskip\centerline{\shrunk{\linewidth}{$#1$}}\smallskip\par}
\newcommand{\panel}[1]{\leavevmode\vtop{\kern0pt\hbox{\shrunk{\linewidth}{#1}}\kern6pt}\hskip6pt plus 2fil\relax}
\newenvironment{panels}{\par\smallskip\centering\clubpenalty=0 \widowpenalty=0 }{\par}
% Blocks kept on one page, unless no page can hold them, with room for so many lines of handwriting.
\newsavebox{\keptbox}
\newenvironment{together}[1]{\par\def\blanklines{#1}\setbox\keptbox\vbox\bgroup}
  {\par\vspace{\dimexpr7mm*\blanklines\relax}\egroup\vspace{\parskip}%
  \ifdim\ht\keptbox>\textheight\unvbox\keptbox\else\box\keptbox\fi\smallskip}
% For drawings: a line (angle, length, thickness), an arrowhead (angle, breadth) and a label (size, room, text).
\newcommand{\stroke}[3]{\rotatebox{#1}{\makebox(0,0)[l]{\rule{#2pt}{#3pt}}}}
\newcommand{\arrowhead}[2]{\rotatebox{#1}{\scalebox{1.9}[#2]{\begin{picture}(0,0)
  \put(0,0){\vector(1,0){0}}\end{picture}}}}
\newcommand{\lettering}[3]{\makebox[0pt]{\fontsize{#1}{#1}\selectfont\shrunk{#2pt}{#3}}}
"""


def whole_document(body: str) -> str:
    body = unicodedata.normalize("NFC", body)
    # pdfTeX stops at a letter that it has no glyph for; XeTeX and LuaTeX do not.
    foreign = sorted({letter for letter in body if not _is_in_every_tex(letter)})
    fallbacks = "".join(f"\\DeclareUnicodeCharacter{{{ord(c):04X}}}{{(U+{ord(c):04X})}}\n" for c in foreign)
    return _CLASS % fallbacks + _COMMANDS + f"\\begin{{document}}\n\n{body}\n\n\\end{{document}}\n"


def _is_in_every_tex(letter: str) -> bool:
    return letter.isascii() or letter in "–—‘’“”…§ßøØæÆœŒłŁçÇñÑåÅčČšŠžŽřŘěĚćĆńŃśŚźŹőŐűŰ" + _ACCENTED_VOWELS
