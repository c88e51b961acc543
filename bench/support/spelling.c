#include "support/spelling.h"

#include <string.h>
#include <uchar.h>

#include "base/text/text.h"

/* From the Unicode Character Database: for each combining mark, each letter and then what they make together.
 */
static const struct {
    char32_t mark;
    const char32_t *pairs;
} compositions[] = {
    {0x0300, U"AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹЕЀИЍеѐиѝĒḔēḕŌṐōṑWẀwẁÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừYỲyỳ"},
    {0x0301, U"AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźÜǗüǘGǴgǵÅǺåǻÆǼæǽØǾøǿ¨΅ΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαά"
             U"εέηήιίϋΰοόυύωώϒϓГЃКЌгѓкќÇḈçḉĒḖēḗÏḮïḯKḰkḱMḾmḿÕṌõṍŌṒōṓPṔpṕŨṸũṹWẂwẃÂẤâấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứ"},
    {0x0302, U"AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷZẐzẑẠẬạậẸỆẹệỌỘọộ"},
    {0x0303, U"AÃNÑOÕaãnñoõIĨiĩUŨuũVṼvṽÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡƯỮưữYỸyỹ"},
    {0x0304, U"AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭÖȪöȫÕȬõȭȮȰȯȱYȲyȳИӢиӣУӮуӯGḠgḡḶḸḷḹṚṜṛṝ"},
    {0x0306, U"AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуўЖӁжӂАӐаӑЕӖеӗȨḜȩḝẠẶạặ"},
    {0x0307, U"CĊcċEĖeėGĠgġIİZŻzżAȦaȧOȮoȯBḂbḃDḊdḋFḞfḟHḢhḣMṀmṁNṄnṅPṖpṗRṘrṙSṠsṡŚṤśṥŠṦšṧṢṨṣṩTṪtṫWẆwẇXẊxẋYẎ"
             U"yẏſẛ"},
    {0x0308, U"AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋϒϔЕЁІЇеёіїАӒаӓӘӚәӛЖӜжӝЗӞзӟИӤиӥОӦоӧӨӪөӫЭӬэӭУӰуӱЧӴчӵЫӸыӹHḦ"
             U"hḧÕṎõṏŪṺūṻWẄwẅXẌxẍtẗ"},
    {0x0309, U"AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ"},
    {0x030A, U"AÅaåUŮuůwẘyẙ"},
    {0x030B, U"OŐoőUŰuűУӲуӳ"},
    {0x030C, U"CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒUǓuǔÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰHȞhȟ"},
    {0x030F, U"AȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕѴѶѵѷ"},
    {0x0311, U"AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ"},
    {0x031B, U"OƠoơUƯuư"},
    {0x0323, U"BḄbḅDḌdḍHḤhḥKḲkḳLḶlḷMṂmṃNṆnṇRṚrṛSṢsṣTṬtṭVṾvṿWẈwẉZẒzẓAẠaạEẸeẹIỊiịOỌoọƠỢơợUỤuụƯỰưựYỴyỵ"},
    {0x0324, U"UṲuṳ"},
    {0x0325, U"AḀaḁ"},
    {0x0326, U"SȘsșTȚtț"},
    {0x0327, U"CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţEȨeȩDḐdḑHḨhḩ"},
    {0x0328, U"AĄaąEĘeęIĮiįUŲuųOǪoǫ"},
    {0x032D, U"DḒdḓEḘeḙLḼlḽNṊnṋTṰtṱUṶuṷ"},
    {0x032E, U"HḪhḫ"},
    {0x0330, U"EḚeḛIḬiḭUṴuṵ"},
    {0x0331, U"BḆbḇDḎdḏKḴkḵLḺlḻNṈnṉRṞrṟTṮtṯZẔzẕhẖ"},
    {0x3099, U"かがきぎくぐけげこごさざしじすずせぜそぞただちぢつづてでとどはばひびふぶへべほぼうゔゝゞ"
             U"カガキギクグケゲコゴサザシジスズセゼソゾタダチヂツヅテデトドハバヒビフブヘベホボウヴワヷ"
             U"ヰヸヱヹヲヺヽヾ"},
    {0x309A, U"はぱひぴふぷへぺほぽハパヒピフプヘペホポ"},
};

/* A syllable's code follows from those of its leading consonant, its vowel and its last consonant. */
static char32_t hangul_of(char32_t first, char32_t next)
{
    enum {
        LEAD = 0x1100,
        LEADS = 19,
        VOWEL = 0x1161,
        VOWELS = 21,
        TAIL = 0x11A7,
        TAILS = 28,
        SYLLABLE = 0xAC00
    };
    if (first - LEAD < LEADS && next - VOWEL < VOWELS)
        return SYLLABLE + ((first - LEAD) * VOWELS + next - VOWEL) * TAILS;
    const bool is_open = first - SYLLABLE < LEADS * VOWELS * TAILS && (first - SYLLABLE) % TAILS == 0;
    return is_open && next > TAIL && next - TAIL < TAILS ? first + next - TAIL : 0;
}

/* 0 if the two make no one character. */
static char32_t composed(char32_t first, char32_t next)
{
    for (size_t i = 0; i < RB_COUNT_OF(compositions); i++)
        for (const char32_t *pair = compositions[i].pairs; compositions[i].mark == next && *pair; pair += 2)
            if (pair[0] == first)
                return pair[1];
    return hangul_of(first, next);
}

/* Of UTF-8 of up to three bytes, which holds all that composes. Any other byte is passed on as code 0. */
static size_t decode(const char *text, char32_t *code)
{
    const unsigned char *b = (const unsigned char *)text;
    const size_t length = b[0] >> 5 == 6 ? 2 : b[0] >> 4 == 14 ? 3 : 1;
    *code = length > 1 ? b[0] & (0x7FU >> length) : b[0] < 0x80 ? b[0] : 0;
    for (size_t i = 1; i < length; i++) {
        if (b[i] >> 6 != 2) {
            *code = 0;
            return 1;
        }
        *code = *code << 6 | (b[i] & 0x3FU);
    }
    return length;
}

/* Of a code from 0x80 to 0xFFFF. Gives the end. */
static char *encode(char32_t code, char *out)
{
    if (code >= 0x800)
        *out++ = (char)(0xE0 | code >> 12);
    *out++ = (char)(code >= 0x800 ? 0x80 | (code >> 6 & 0x3F) : 0xC0 | code >> 6);
    *out++ = (char)(0x80 | (code & 0x3F));
    return out;
}

const char *plain_spelling(rb_store *store, const char *text)
{
    char *const plain = RB_NEW(store, char, strlen(text) + 1), *out = plain, *last_at = plain;
    for (char32_t last = 0, code; *text;) {
        const size_t length = decode(text, &code);
        const char32_t both = composed(last, code);
        last_at = both ? last_at : out;
        last = both ? both : code;
        if (both)
            out = encode(both, last_at);
        else
            out = length > 1 && rb_space_length(text) ? mempcpy(out, " ", 1) : mempcpy(out, text, length);
        text += length;
    }
    *out = '\0';
    return rb_trim_spaces(plain);
}

bool reads_alike(const char *a, const char *b)
{
    if (strcmp(a, b) == 0)
        return true;
    rb_store scratch = {0};
    const bool alike = strcmp(plain_spelling(&scratch, a), plain_spelling(&scratch, b)) == 0;
    rb_store_free(&scratch);
    return alike;
}
