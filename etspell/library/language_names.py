"""English names for the ISO 639 and ISO 3166 codes that spelling dictionaries go by."""

from typing import Final

# Each language with the region that its bare code stands for.
_LANGUAGES: Final = """
af ZA Afrikaans; am ET Amharic; an ES Aragonese; ar SA Arabic; as IN Assamese; ast ES Asturian; az AZ Azerbaijani;
be BY Belarusian; bg BG Bulgarian; bn BD Bengali; bo CN Tibetan; br FR Breton; bs BA Bosnian; ca ES Catalan;
ckb IQ Central Kurdish; cs CZ Czech; cy GB Welsh; da DK Danish; de DE German; dz BT Dzongkha; el GR Greek;
en US English; eo 001 Esperanto; es ES Spanish; et EE Estonian; eu ES Basque; fa IR Persian; fi FI Finnish;
fo FO Faroese; fr FR French; fur IT Friulian; fy NL Frisian; ga IE Irish; gd GB Scottish Gaelic; gl ES Galician;
gu IN Gujarati; gug PY Guarani; gv IM Manx; he IL Hebrew; hi IN Hindi; hr HR Croatian; hsb DE Upper Sorbian;
ht HT Haitian Creole; hu HU Hungarian; hy AM Armenian; ia 001 Interlingua; id ID Indonesian; is IS Icelandic;
it IT Italian; ka GE Georgian; kk KZ Kazakh; km KH Khmer; kmr TR Northern Kurdish; kn IN Kannada; ko KR Korean;
ku TR Kurdish; ky KG Kyrgyz; la VA Latin; lb LU Luxembourgish; lo LA Lao; lt LT Lithuanian; lv LV Latvian;
mg MG Malagasy; mi NZ Māori; mk MK Macedonian; ml IN Malayalam; mn MN Mongolian; mr IN Marathi; ms MY Malay;
mt MT Maltese; nb NO Norwegian Bokmål; nds DE Low German; ne NP Nepali; nl NL Dutch; nn NO Norwegian Nynorsk;
oc FR Occitan; or IN Odia; pa IN Punjabi; pl PL Polish; pt PT Portuguese; qu PE Quechua; ro RO Romanian;
ru RU Russian; rw RW Kinyarwanda; sa IN Sanskrit; sc IT Sardinian; se NO Northern Sami; si LK Sinhala; sk SK Slovak;
sl SI Slovenian; so SO Somali; sq AL Albanian; sr RS Serbian; st ZA Southern Sotho; sv SE Swedish; sw TZ Swahili;
ta IN Tamil; te IN Telugu; tg TJ Tajik; th TH Thai; ti ER Tigrinya; tk TM Turkmen; tl PH Tagalog; tn ZA Tswana;
tr TR Turkish; tt RU Tatar; uk UA Ukrainian; ur PK Urdu; uz UZ Uzbek; vi VN Vietnamese; wa BE Walloon; xh ZA Xhosa;
yi 001 Yiddish; zu ZA Zulu
"""

_REGIONS: Final = """
AD Andorra; AE United Arab Emirates; AL Albania; AM Armenia; AO Angola; AR Argentina; AT Austria; AU Australia;
AW Aruba; AZ Azerbaijan; BA Bosnia and Herzegovina; BD Bangladesh; BE Belgium; BG Bulgaria; BO Bolivia; BR Brazil;
BT Bhutan; BY Belarus; CA Canada; CH Switzerland; CL Chile; CN China; CO Colombia; CR Costa Rica; CU Cuba; CY Cyprus;
CZ Czechia; DE Germany; DK Denmark; DO Dominican Republic; DZ Algeria; EC Ecuador; EE Estonia; EG Egypt; ER Eritrea;
ES Spain; ET Ethiopia; FI Finland; FO Faroe Islands; FR France; GB United Kingdom; GE Georgia; GQ Equatorial Guinea;
GR Greece; GT Guatemala; HN Honduras; HR Croatia; HT Haiti; HU Hungary; ID Indonesia; IE Ireland; IL Israel;
IM Isle of Man; IN India; IQ Iraq; IR Iran; IS Iceland; IT Italy; KE Kenya; KG Kyrgyzstan; KH Cambodia;
KR South Korea; KZ Kazakhstan; LA Laos; LI Liechtenstein; LK Sri Lanka; LT Lithuania; LU Luxembourg; LV Latvia;
MA Morocco; MC Monaco; MD Moldova; ME Montenegro; MG Madagascar; MK North Macedonia; MN Mongolia; MT Malta; MX Mexico;
MY Malaysia; NI Nicaragua; NL Netherlands; NO Norway; NP Nepal; NZ New Zealand; PA Panama; PE Peru; PH Philippines;
PK Pakistan; PL Poland; PR Puerto Rico; PT Portugal; PY Paraguay; RO Romania; RS Serbia; RU Russia; RW Rwanda;
SA Saudi Arabia; SE Sweden; SG Singapore; SI Slovenia; SK Slovakia; SO Somalia; SR Suriname; SV El Salvador; SY Syria;
TH Thailand; TJ Tajikistan; TM Turkmenistan; TN Tunisia; TR Türkiye; TZ Tanzania; UA Ukraine; US United States;
UY Uruguay; UZ Uzbekistan; VA Vatican City; VE Venezuela; VN Vietnam; ZA South Africa; 419 Latin America
"""

_ROWS: Final = [row.strip().split(" ", 2) for row in _LANGUAGES.split(";")]

LANGUAGES: Final = {code: name for code, _, name in _ROWS}
HOME_REGIONS: Final = {code: region for code, region, _ in _ROWS}
REGIONS: Final = dict(row.strip().split(" ", 1) for row in _REGIONS.split(";"))
