import { encodePng } from '../images/encode.ts';
import { svg } from './rig.ts';

const PNG = encodePng({
  width: 40,
  height: 20,
  colorType: 2,
  depth: 8,
  samples: (x, y) => [x * 6, y * 12, 128],
}).toString('base64');
const STOPS =
  '<stop offset="0" stop-color="red"/><stop offset="60%" stop-color="#00f" stop-opacity=".5"/><stop offset="1" stop-color="lime"/>';
export const SHADOW_STEPS = `<feGaussianBlur stdDeviation="1.5"/><feOffset dx="5" dy="4" result="moved"/>
  <feFlood flood-color="teal" flood-opacity=".7"/><feComposite in2="moved" operator="in"/><feBlend in="SourceGraphic"/>`;
const BLEND_MODES =
  'multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion'.split(' ');

/** Files of 100x100 that have, between them, every feature and each editor's habits. */
export const SAMPLES = {
  'the habits of Inkscape': `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
    <!-- A comment -->
    <svg width="26.458mm" height="26.458mm" viewBox="0 0 26.458 26.458" version="1.1" id="svg5"
      xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd"
      xmlns:xlink="http://www.w3.org/1999/xlink" xmlns="http://www.w3.org/2000/svg" xmlns:svg="http://www.w3.org/2000/svg">
      <sodipodi:namedview id="namedview7" pagecolor="#ffffff"><inkscape:grid type="xygrid"/></sodipodi:namedview>
      <defs id="defs2">
        <inkscape:path-effect effect="fillet_chamfer" id="path-effect1"/>
        <linearGradient inkscape:collect="always" id="g1"><stop style="stop-color:#ff6600;stop-opacity:1;" offset="0"/><stop style="stop-color:#003380;stop-opacity:0;" offset="1"/></linearGradient>
        <radialGradient xlink:href="#g1" id="g2" cx="60" cy="110" fx="58" fy="110" r="9" gradientTransform="matrix(1,0,0,0.6,0,44)" gradientUnits="userSpaceOnUse"/>
        <marker style="overflow:visible" id="Arrow" refX="0" refY="0" orient="auto-start-reverse" markerWidth="1" markerHeight="1" viewBox="0 0 1 1" preserveAspectRatio="xMidYMid">
          <path transform="scale(0.5)" style="fill:#008000;fill-rule:evenodd;stroke:#008000;stroke-width:1pt" d="M 5.77,0 -2.88,5 V -5 Z"/></marker>
      </defs>
      <g inkscape:label="Layer 1" inkscape:groupmode="layer" id="layer1" transform="translate(-50,-100)">
        <rect style="fill:url(#g2);fill-opacity:1;stroke:#000000;stroke-width:0.529167;stroke-dasharray:none;paint-order:markers stroke fill;stop-color:#000000;-inkscape-stroke:none" id="rect1" inkscape:label="Tank" width="16" height="12" x="52" y="103" ry="2.1"/>
        <path style="fill:none;stroke:#008000;stroke-width:0.8px;stroke-linecap:butt;marker-start:url(#Arrow);marker-end:url(#Arrow)" d="m 55,122 c 5,-4 9,2 16,-3 v -8" id="path2" sodipodi:nodetypes="ccc"/>
      </g>
      <g id="layer2" style="display:none"><rect width="30" height="30"/></g>
    </svg>`,
  'the habits of Figma': `<svg width="100" height="100" viewBox="0 0 100 100" fill="none" xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">
    <g id="Frame 1" clip-path="url(#clip0_1_2)"><rect width="100" height="100" rx="20" fill="#F5F5F5"/>
      <mask id="path-2-inside-1_1_2" fill="white"><path d="M10 10H50V40H10V10Z"/></mask>
      <path id="Pump 1" d="M10 10H50V40H10V10Z" fill="url(#paint0_radial_1_2)" stroke="black" stroke-width="6" mask="url(#path-2-inside-1_1_2)"/>
      <mask id="mask0_1_2" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="55" y="5" width="50" height="50"><circle cx="80" cy="30" r="25" fill="#D9D9D9"/></mask>
      <g mask="url(#mask0_1_2)"><rect x="50" y="20" width="60" height="20" transform="rotate(-15 50 20)" fill="#14AE5C" fill-opacity="0.8"/></g>
      <rect id="Photo" x="10" y="60" width="60" height="30" fill="url(#pattern0_1_2)"/></g>
    <defs><pattern id="pattern0_1_2" patternContentUnits="objectBoundingBox" width="1" height="1"><use xlink:href="#image0_1_2" transform="scale(0.025 0.05)"/></pattern>
      <radialGradient id="paint0_radial_1_2" cx="0" cy="0" r="1" gradientUnits="userSpaceOnUse" gradientTransform="translate(30 25) rotate(90) scale(15 20)"><stop stop-color="#FFCD29"/><stop offset="1" stop-color="#0D99FF"/></radialGradient>
      <clipPath id="clip0_1_2"><rect width="100" height="100" rx="20" fill="white"/></clipPath>
      <image id="image0_1_2" width="40" height="20" xlink:href="data:image/png;base64,${PNG}"/></defs></svg>`,
  'the habits of Illustrator': `<?xml version="1.0" encoding="iso-8859-1"?>
    <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [
      <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/"> <!ENTITY st9 "fill:#FBB03B;stroke:#000000;">]>
    <svg version="1.1" id="Layer_1" xmlns:i="&ns_ai;" xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" x="0px" y="0px"
      viewBox="0 0 100 100" style="enable-background:new 0 0 100 100;" xml:space="preserve">
    <style type="text/css"><![CDATA[ .st0{fill:url(#SVGID_1_);} .st1,.st2{clip-path:url(#SVGID_3_);fill:#29ABE2;stroke:#000;stroke-miterlimit:10;} .st2{opacity:0.5;} ]]></style>
    <symbol id="Bolt" viewBox="-5 -5 10 10"><polygon points="-5,-5 5,-5 0,5 	"/></symbol>
    <switch><foreignObject requiredExtensions="&ns_ai;" x="0" y="0" width="1" height="1"><i:pgfRef xlink:href="#adobe_illustrator_pgf"/></foreignObject>
      <g i:extraneous="self"><linearGradient id="SVGID_1_" gradientUnits="userSpaceOnUse" x1="5" y1="25" x2="45" y2="25"><stop offset="0" style="stop-color:#FFFFFF"/><stop offset="1" style="stop-color:#C1272D"/></linearGradient>
        <path id="tank_1_" data-name="tank" class="st0" d="M40,45H10c-2.8,0-5-2.2-5-5V10c0-2.8,2.2-5,5-5h30s5,2.2,5,5v30C45,42.8,42.8,45,40,45z"/>
        <g><defs><circle id="SVGID_2_" cx="70" cy="30" r="20"/></defs><clipPath id="SVGID_3_"><use xlink:href="#SVGID_2_" style="overflow:visible;"/></clipPath>
          <rect x="50" y="10" class="st1" width="25" height="25"/><rect x="65" y="25" class="st2" width="25" height="25"/></g>
        <ellipse style="&st9;" transform="matrix(0.7071 -0.7071 0.7071 0.7071 -45.7 39.6)" cx="25" cy="75" rx="18" ry="9"/>
        <use xlink:href="#Bolt" width="10" height="10" x="-5" y="-5" transform="matrix(3 0 0 -3 70 75)" style="overflow:visible;"/></g></switch>
    <i:pgf id="adobe_illustrator_pgf"><![CDATA[ eJzs ]]></i:pgf></svg>`,
  strokes: svg(`<g fill="none" stroke="navy" stroke-width="6">
    <path d="M10 30L25 10L40 30" stroke-linecap="square"/><path d="M55 30L70 10L85 30" stroke-linejoin="round" stroke-linecap="round"/>
    <polyline points="10,60 25,40 40,60" stroke-linejoin="bevel" stroke-opacity=".5"/><circle cx="70" cy="55" r="14" stroke-dasharray="9 4 2" stroke-dashoffset="3"/>
    <path d="M10 85q15-25 30 0t30 0a8 5 30 1 0 15 0" stroke-width="2%" transform="skewX(5)"/></g>`),
  gradients:
    svg(`<linearGradient id="a" x2="30%" y2=".2" spreadMethod="reflect">${STOPS}</linearGradient><linearGradient id="b" href="#a" spreadMethod="pad" gradientTransform="rotate(40)"/>
    <radialGradient id="c" fx=".3" fy=".3">${STOPS}</radialGradient><rect width="50" height="40" fill="url(#a)"/><rect x="50" width="50" height="40" fill="url('#b')"/>
    <ellipse cx="50" cy="70" rx="40" ry="22" fill="url(#c)" stroke="url(#a)" stroke-width="6"/>`),
  'clips, masks and opacity':
    svg(`<clipPath id="a" clipPathUnits="objectBoundingBox"><path d="M0 0H1V1H0ZM.2 .2H.8V.8H.2Z" clip-rule="evenodd"/></clipPath>
    <linearGradient id="g">${STOPS}</linearGradient><mask id="m"><rect y="50" width="100" height="50" fill="url(#g)"/></mask>
    <g clip-path="url(#a)" transform="translate(5 5)"><circle cx="20" cy="20" r="20" fill="teal"/></g><rect x="10" y="55" width="80" height="40" mask="url(#m)"/>
    <g opacity=".5"><circle cx="65" cy="25" r="15" fill="red"/><circle cx="80" cy="25" r="15" fill="hsl(200, 100%, 30%)"/></g>`),
  "Figma's shadows":
    svg(`<g id="Card" filter="url(#filter0_di_1_2)"><rect x="20" y="16" width="60" height="56" rx="10" fill="#2F80ED"/></g>
    <filter id="filter0_di_1_2" x="8" y="8" width="84" height="82" filterUnits="userSpaceOnUse" color-interpolation-filters="sRGB">
      <feFlood flood-opacity="0" result="BackgroundImageFix"/><feColorMatrix in="SourceAlpha" type="matrix" values="${'0 '.repeat(18)}127 0" result="hardAlpha"/>
      <feMorphology radius="2" operator="dilate" in="SourceAlpha" result="effect1"/><feOffset dy="4"/><feGaussianBlur stdDeviation="3"/><feComposite in2="hardAlpha" operator="out"/>
      <feColorMatrix type="matrix" values="${'0 '.repeat(18)}0.4 0"/><feBlend mode="normal" in2="BackgroundImageFix" result="effect1"/>
      <feBlend mode="normal" in="SourceGraphic" in2="effect1" result="shape"/><feOffset in="hardAlpha" dx="3"/><feGaussianBlur stdDeviation="2"/>
      <feComposite in2="hardAlpha" operator="arithmetic" k2="-1" k3="1"/><feColorMatrix type="matrix" values="0 0 0 0 1 0 0 0 0 1 0 0 0 0 0 0 0 0 0.8 0"/><feBlend in2="shape"/></filter>`),
  'blurs and colour filters':
    svg(`<filter id="a" x="-.5" y="-.5" width="2" height="2" style="color-interpolation-filters:sRGB"><feGaussianBlur stdDeviation="4 1"/></filter>
    <filter id="b"><feColorMatrix type="hueRotate" values="70"/><feColorMatrix type="saturate" values=".6"/></filter>
    <filter id="c" width="2" height="2">${SHADOW_STEPS}</filter>
    <filter id="d" width="1.4"><feOffset in="SourceAlpha" dx="20"/>
      <feComponentTransfer result="far"><feFuncB type="linear" intercept=".5"/><feFuncA type="linear" slope=".4"/></feComponentTransfer><feMerge><feMergeNode in="far"/><feMergeNode in="SourceGraphic"/></feMerge></filter>
    <g fill="tomato"><circle cx="27" cy="25" r="13" filter="url(#a)"/><rect x="55" y="10" width="30" height="30" filter="url(#b)"/>
    <rect x="10" y="55" width="25" height="25" filter="url(#c)" opacity=".8"/><rect x="55" y="55" width="25" height="25" filter="url(#d)"/></g>`),
  'blend modes': svg(`<linearGradient id="g">${STOPS}</linearGradient><rect width="80" height="100" fill="url(#g)"/>
    ${BLEND_MODES.map((mode, i) => `<rect y="${8 * i}" width="100" height="8" fill="#d04090" opacity=".9" style="mix-blend-mode:${mode}"/>`).join('')}
    <g style="isolation:isolate"><rect y="90" width="100" height="8" fill="gold" style="mix-blend-mode:difference"/></g>`),
  'the cascade':
    svg(`<style>/* c */ rect{fill:red} g>rect{fill:green} .a{fill:blue} #b{fill:orange} .c{fill:purple!important} [data-x="1"]{fill:rgb(50%,50%,0%)}</style>
    <rect width="20" height="20" fill="black"/><g color="teal" font-size="14"><rect x="20" width="20" height="20"/><rect x="40" class="a" width="20" height="20"/><rect x="60" id="b" class="a" width="20" height="20"/>
    <rect x="80" class="c" style="fill:black" width="20" height="20"/><rect y="20" data-x="1" width="20" height="20"/><circle cx="50" cy="50" r="1em" fill="currentColor"/></g>
    <g visibility="hidden"><circle cx="20" cy="80" r="10"/><circle cx="50" cy="80" r="10" visibility="visible"/></g>`),
  'viewports, patterns and images':
    svg(`<svg x="5" y="5" width="40" height="30" viewBox="0 0 10 10" preserveAspectRatio="xMinYMax slice"><circle cx="50%" cy="5" r="5" fill="tomato"/></svg>
    <pattern id="p" width="10" height="10" patternUnits="userSpaceOnUse"><rect width="5" height="10" fill="gray"/></pattern><rect x="50" width="50" height="40" fill="url(#p)"/>
    <image x="10" y="50" width="80" height="50" href="data:image/png;base64,${PNG}"/>`),
};
