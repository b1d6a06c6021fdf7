// Documents of 200 by 120 pixels, written in the manner of design tools.

const { PNG_URL, svg } = require('./scenes');

const hardAlpha =
  '<feColorMatrix in="SourceAlpha" type="matrix" values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0" result="hardAlpha"/>';
const tint = (alpha) =>
  `<feColorMatrix type="matrix" values="0 0 0 0 0.1 0 0 0 0 0 0 0 0 0 0.4 0 0 0 ${alpha} 0"/>`;

const EXPORTS = {
  Figma: svg(
    `<g clip-path="url(#clip0_1_2)"><rect width="100" height="60" fill="#F5F5F5"/>
    <g opacity="0.9" filter="url(#filter0_di_1_2)"><rect x="8" y="8" width="34" height="24" rx="6" fill="url(#paint0_radial_1_2)" shape-rendering="crispEdges"/></g>
    <mask id="mask0_1_2" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="55" y="5" width="30" height="30"><circle cx="70" cy="20" r="15" fill="#D9D9D9"/></mask>
    <g mask="url(#mask0_1_2)"><rect x="50" width="40" height="40" fill="url(#pattern0_1_2)"/></g>
    <mask id="path-5-inside-1_1_2" fill="white"><path d="M10 42H40V56H10V42Z"/></mask><path d="M10 42H40V56H10V42Z" stroke="#0D99FF" stroke-width="6" mask="url(#path-5-inside-1_1_2)"/>
    <g style="mix-blend-mode:multiply" filter="url(#filter1_f_1_2)"><ellipse cx="75" cy="42" rx="16" ry="8" transform="rotate(-20 75 42)" fill="#FF0" style="fill:color(display-p3 1 0.8 0.2);fill-opacity:1;"/></g></g>
    <defs><filter id="filter0_di_1_2" x="2" y="4" width="46" height="38" filterUnits="userSpaceOnUse" color-interpolation-filters="sRGB">
    <feFlood flood-opacity="0" result="BackgroundImageFix"/>${hardAlpha}<feMorphology radius="1" operator="dilate" in="SourceAlpha" result="effect1_dropShadow_1_2"/><feOffset dy="3"/><feGaussianBlur stdDeviation="2"/><feComposite in2="hardAlpha" operator="out"/>${tint(0.7)}
    <feBlend mode="normal" in2="BackgroundImageFix" result="effect1_dropShadow_1_2"/><feBlend mode="normal" in="SourceGraphic" in2="effect1_dropShadow_1_2" result="shape"/>
    ${hardAlpha}<feOffset dy="3"/><feGaussianBlur stdDeviation="1"/><feComposite in2="hardAlpha" operator="arithmetic" k2="-1" k3="1"/>${tint(0.9)}<feBlend mode="overlay" in2="shape" result="effect2_innerShadow_1_2"/></filter>
    <filter id="filter1_f_1_2" x="50" y="24" width="50" height="36" filterUnits="userSpaceOnUse" color-interpolation-filters="sRGB"><feFlood flood-opacity="0" result="BackgroundImageFix"/><feBlend mode="normal" in="SourceGraphic" in2="BackgroundImageFix" result="shape"/><feGaussianBlur stdDeviation="2" result="effect1_foregroundBlur_1_2"/></filter>
    <pattern id="pattern0_1_2" patternContentUnits="objectBoundingBox" width="1" height="1"><use xlink:href="#image0_1_2" transform="matrix(0.0625 0 0 0.0625 -0.5 0)"/></pattern>
    <radialGradient id="paint0_radial_1_2" cx="0" cy="0" r="1" gradientUnits="userSpaceOnUse" gradientTransform="translate(25 20) rotate(60) scale(12 24)"><stop stop-color="#FF7262"/><stop offset="1" stop-color="#A259FF"/></radialGradient>
    <clipPath id="clip0_1_2"><rect width="100" height="60" rx="8" fill="white"/></clipPath><image id="image0_1_2" width="32" height="16" preserveAspectRatio="none" xlink:href="${PNG_URL}"/></defs>`,
    'width="200" height="120" viewBox="0 0 100 60" fill="none"',
  ),

  Illustrator: `<?xml version="1.0" encoding="utf-8"?>\r\n<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [\r\n\t<!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">\r\n\t<!ENTITY ns_svg "http://www.w3.org/2000/svg">\r\n]>
    <svg version="1.1" id="Layer_1" xmlns:i="&ns_ai;" xmlns="&ns_svg;" xmlns:xlink="http://www.w3.org/1999/xlink" x="0px" y="0px" width="200px" height="120px" viewBox="-50 20 200 120" style="enable-background:new -50 20 200 120;" xml:space="preserve">
    <style type="text/css">\r\n\t.st0{fill:url(#SVGID_1_);}\r\n\t.st1,.st2{clip-path:url(#SVGID_00000012_);}\r\n\t.st2{opacity:0.6;fill:#29ABE2;enable-background:new    ;}\r\n\t.st3{filter:url(#Adobe_OpacityMaskFilter);}\r\n\t.st4{mask:url(#SVGID_3_);fill:url(#Новый_образец);stroke:#000;stroke-miterlimit:10;}\r\n</style>
    <switch><foreignObject requiredExtensions="&ns_ai;" x="0" y="0" width="1" height="1"><i:aipgfRef xlink:href="#adobe_illustrator_pgf"/></foreignObject><g i:extraneous="self">
    <pattern y="120" width="12" height="12" patternUnits="userSpaceOnUse" id="Новый_образец" viewBox="0 -12 12 12" style="overflow:visible;"><g><polygon style="fill:#F7931E" points="0,0 12,0 12,-12 \t\t"/></g></pattern>
    <symbol id="Star" viewBox="-10 -10 20 20"><path d="M0-10l3,7h7L4,2l2,8L0,5l-6,5l2-8l-6-5h7L0-10z"/></symbol>
    <linearGradient id="SVGID_1_" gradientUnits="userSpaceOnUse" x1="-40" y1="80" x2="40" y2="80" gradientTransform="matrix(1 0 0 -1 0 140)"><stop offset="0" style="stop-color:#ED1C24"/><stop offset="4.5e-01" style="stop-color:#FCEE21;stop-opacity:0.5"/></linearGradient>
    <path class="st0" d="M-40,60c0-16.6,17.9-30,40-30s40,13.4,40,30\r\n\t\tS22.1,90,0,90S-40,76.6-40,60z"/>
    <g><defs><circle id="SVGID_2_" cx="95" cy="60" r="32"/></defs><clipPath id="SVGID_00000012_"><use xlink:href="#SVGID_2_" style="overflow:visible;"/></clipPath><rect class="st1" x="55" y="25" width="50" height="40"/><rect class="st2" x="80" y="50" width="60" height="50"/></g>
    <defs><filter id="Adobe_OpacityMaskFilter" filterUnits="userSpaceOnUse" x="-40" y="95" width="100" height="40"><feFlood style="flood-color:white;flood-opacity:1" result="back"/><feBlend in="SourceGraphic" in2="back" mode="normal"/></filter></defs>
    <mask maskUnits="userSpaceOnUse" x="-40" y="95" width="100" height="40" id="SVGID_3_"><g class="st3"><circle cx="10" cy="115" r="14"/></g></mask><rect class="st4" x="-38" y="97" width="96" height="36"/>
    <use xlink:href="#Star" width="20" height="20" x="-10" y="-10" transform="matrix(1.6 0 0 -1.6 110 118)" style="overflow:visible;"/></g></switch></svg>`,

  Inkscape: svg(
    `<sodipodi:namedview id="base" inkscape:zoom="1"/><metadata><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"/></metadata>
    <defs><inkscape:path-effect effect="spiro"/><linearGradient id="a" inkscape:swatch="solid"><stop style="stop-color:#008080;stop-opacity:1" offset="0"/></linearGradient>
    <linearGradient id="b"><stop style="stop-color:#f00" offset="0"/><stop style="stop-color:#00f;stop-opacity:0" offset="1"/></linearGradient><radialGradient xlink:href="#b" id="c" cx="12" cy="112" fx="8" fy="110" r="10" gradientTransform="matrix(1,0,0,0.8,0,22)" gradientUnits="userSpaceOnUse"/>
    <marker style="overflow:visible" id="Arrow" refX="0" refY="0" orient="auto-start-reverse" markerWidth="1" markerHeight="1" viewBox="0 0 1 1" preserveAspectRatio="xMidYMid"><path transform="scale(0.5)" style="fill:context-stroke;fill-rule:evenodd;stroke:context-stroke;stroke-width:1pt" d="M 5.77,0 -2.88,5 V -5 Z"/></marker>
    <pattern xlink:href="#Strips" id="d" patternTransform="matrix(1,1,-1,1,0,0)"/><pattern id="Strips" patternUnits="userSpaceOnUse" width="2" height="1" style="fill:#d40"><rect style="stroke:none" y="-0.5" width="1" height="2"/></pattern>
    <filter style="color-interpolation-filters:sRGB" id="e" x="-0.3" y="-0.3" width="1.6" height="1.6"><feFlood flood-opacity="0.5" flood-color="rgb(0,0,0)" result="flood"/><feComposite in="flood" in2="SourceGraphic" operator="in" result="composite1"/><feGaussianBlur in="composite1" stdDeviation="0.6" result="blur"/><feOffset dx="1" dy="1" result="offset"/><feComposite in="SourceGraphic" in2="offset" operator="over"/></filter></defs>
    <g inkscape:groupmode="layer" transform="translate(0,-100)"><circle style="fill:url(#c);stroke:url(#a);stroke-width:0.8;stroke-dasharray:2.4, 0.8;paint-order:markers stroke fill" cx="12" cy="112" r="9"/>
    <path style="fill:none;stroke:#00a;stroke-width:0.7px;marker-start:url(#Arrow);marker-end:url(#Arrow);-inkscape-stroke:none" d="m 27,104 c 10,-2 18,2 21,8"/>
    <rect style="fill:url(#d);filter:url(#e);marker:none;enable-background:accumulate" x="27" y="116" width="18" height="11" ry="2"/><g style="display:none"><rect width="99" height="999"/></g></g>`,
    'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd" width="52.916667mm" height="31.75mm" viewBox="0 0 52.916667 31.75"',
  ),

  'draw.io': svg(
    `<defs><linearGradient x1="0%" y1="0%" x2="0%" y2="100%" id="mx-gradient-dae8fc-1-7ea6e0-1-s-0"><stop offset="0%" style="stop-color: light-dark(rgb(218, 232, 252), rgb(29, 41, 59)); stop-opacity: 1;"/><stop offset="100%" style="stop-color: rgb(126, 166, 224);"/></linearGradient></defs>
    <g data-cell-id="0"><g style="filter: drop-shadow(light-dark(rgba(0, 0, 0, 0.25), rgba(237, 237, 237, 0.25)) 3px 4px 2px);"><rect x="10" y="10" width="70" height="40" rx="6" ry="6" fill="url(#mx-gradient-dae8fc-1-7ea6e0-1-s-0)" stroke="#6c8ebf" style="fill: url(&quot;#mx-gradient-dae8fc-1-7ea6e0-1-s-0&quot;);" pointer-events="all"/></g>
    <path d="M 80 30 L 150 30 L 150 63.63" fill="none" stroke="#000000" stroke-miterlimit="10" stroke-dasharray="3 3" style="stroke: light-dark(rgb(0, 0, 0), rgb(255, 255, 255));"/><path d="M 150 68.88 L 146.5 61.88 L 150 63.63 L 153.5 61.88 Z" stroke="#000000"/>
    <ellipse cx="150" cy="90" rx="40" ry="20" fill="#f00" stroke="#000000" style="fill: var(--ge-adaptive-bg, #ffe6cc);"/></g>`,
    'style="background: #ffffff; background-color: light-dark(#ffffff, var(--ge-dark-color, #121212)); color-scheme: light dark;" width="200px" height="120px" viewBox="-0.5 -0.5 200 120" content="&lt;mxfile&gt;&#10;&lt;/mxfile&gt;"',
  ),

  matplotlib: svg(
    `<defs><style type="text/css">*{stroke-linejoin: round; stroke-linecap: butt}</style></defs><g id="figure_1"><path d="M 0 90 \nL 150 90 \nL 150 0 \nL 0 0 \nz\n" style="fill: #ffffff"/>
    <path d="M 20 80 \nL 50 80 \nL 50 30 \nL 20 30 \nz\n" clip-path="url(#p1)" style="fill: url(#h1); stroke: #000000; stroke-linejoin: miter"/>
    <defs><path id="m1" d="M 0 3 \nC 1.7 3 3 1.7 3 0 \nC 3 -1.7 1.7 -3 0 -3 \nC -1.7 -3 -3 -1.7 -3 0 \nC -3 1.7 -1.7 3 0 3 \nz\n" style="stroke: #1f77b4"/><path id="DejaVuSans-31" d="M 794 531 \nL 1825 531 \nQ 1825 4091 703 3866 \nL 2450 4666 \nL 2450 0 \nz\n" transform="scale(0.015625)"/></defs>
    <g clip-path="url(#p1)">${[60, 80, 100, 139].map((x) => `<use xlink:href="#m1" x="${x}" y="${x / 2}" style="fill: #ff7f0e; fill-opacity: 0.6; stroke: #1f77b4"/>`).join('')}</g>
    <path d="M 0 70 \nL 70 20 \nL 150 40 \n" clip-path="url(#p1)" style="fill: none; stroke-dasharray: 5.55,2.4; stroke-dashoffset: 0; stroke: #2ca02c; stroke-width: 1.5"/>
    <g transform="translate(110 25) scale(0.2 -0.2)"><use xlink:href="#DejaVuSans-31"/><use xlink:href="#DejaVuSans-31" x="63.6"/></g></g>
    <defs><clipPath id="p1"><rect x="12.3" y="8.4" width="127.2" height="70.1"/></clipPath><pattern id="h1" patternUnits="userSpaceOnUse" x="0" y="0" width="12" height="12"><rect x="0" y="0" width="13" height="13" fill="#1f77b4"/><path d="M -6 6 L 6 -6 M 0 12 L 12 0 M 6 18 L 18 6" style="stroke: #000000; stroke-width: 1.0"/></pattern></defs>`,
    'width="150pt" height="90pt" viewBox="0 0 150 90"',
  ),
};

const boxes = (...styles) =>
  styles
    .map(
      (style, i) =>
        `<rect x="${8 + (i % 4) * 48}" y="${8 + (i >> 2) * 56}" width="40" height="46" style="${style}"/>`,
    )
    .join('');

/** What the files of the resvg suite leave out. */
const FEATURES = {
  'CSS shapes': svg(
    `<g fill="teal" stroke="red" stroke-width="4">${boxes(
      ...[
        'circle()',
        'circle(15px at left 30%) fill-box',
        'ellipse(50% 20%)',
        'inset(5px 10% round 8px)',
      ].map((shape) => `clip-path: ${shape}`),
      ...[
        'polygon(evenodd, 50% 0, 100% 100%, 0 30%, 100% 30%, 0 100%)',
        "path('M0 0H40L9 40z')",
        'xywh(4px 4px 50% 30px)',
        'rect(9px auto 30px 20%)',
      ].map((shape) => `clip-path: ${shape}`),
    )}</g>`,
  ),
  'boxes of transforms': svg(
    `<g style="transform-box: fill-box; transform-origin: 100% 50%; transform: rotate(30deg) translate(20%)">${boxes('fill: red', 'fill: blue')}</g>
    <path d="M120 20C220 20 120 160 150 60" fill="teal" style="transform-box: fill-box; transform-origin: center; transform: rotateY(140deg) translate(5px)"/>`,
  ),
  'more primitives': svg(
    `<filter id="a"><feTurbulence baseFrequency=".05" seed="3"/><feDisplacementMap in="SourceGraphic" scale="9" xChannelSelector="R" yChannelSelector="G"/></filter>
    <filter id="b" x="0" y="0" width="1" height="1"><feConvolveMatrix order="3 1" kernelMatrix="1 0 -1" bias=".4" preserveAlpha="true"/></filter>
    <filter id="c"><feOffset x="110" y="4" width="9" height="12"/><feTile/></filter><filter id="d" primitiveUnits="objectBoundingBox"><feDropShadow dx=".1" dy=".05" stdDeviation=".02" flood-color="#48f"/></filter>
    <filter id="e"><feFlood flood-color="#4a8"/><feBlend in2="SourceGraphic" mode="hue"/></filter><filter id="f"><feOffset dx="9"/><feComposite in2="SourceGraphic" operator="lighter"/></filter>
    <filter id="g"><feGaussianBlur stdDeviation="3"/><feDiffuseLighting surfaceScale="6" lighting-color="#fc8"><feDistantLight azimuth="40" elevation="30"/></feDiffuseLighting></filter>
    <filter id="h"><feComponentTransfer><feFuncA type="table" tableValues=".3 .8"/><feFuncB type="gamma" exponent="2" offset=".2"/></feComponentTransfer></filter>
    <g fill="#c42">${boxes(...[...'abcdefgh'].map((id) => `filter: url(#${id})`))}</g>`,
  ),
  cycles: svg(
    `<g id="a"><rect width="50" height="50" fill-opacity=".5"/><use href="#a" x="20"/></g><linearGradient id="b" href="#c"><stop stop-color="red"/><stop offset="1"/></linearGradient><linearGradient id="c" href="#b"/>
    <rect x="100" width="90" height="50" fill="url(#c)"/><clipPath id="d"><circle cx="40" cy="90" r="25" clip-path="url(#d)"/></clipPath><rect y="60" width="99" height="50" clip-path="url(#d)"/>`,
  ),
  'empty view boxes': svg(
    `<rect width="50" height="50"/><svg viewBox="0 0 0 9"><circle r="99"/></svg><symbol id="a" viewBox="0 0 9 0"><circle r="99"/></symbol><use href="#a"/><svg x="100" viewBox="0 0 -1 9"><circle r="50"/></svg>`,
  ),
  'inherited lengths': svg(
    `<g font-size="4" stroke-width="2em" stroke-dasharray="3em" stroke="red"><path font-size="30" d="M0 20H200M0 60H200"/></g><rect y="75vh" width="50vw" height="10vmin"/>`,
  ),
};

module.exports = { EXPORTS, FEATURES };
