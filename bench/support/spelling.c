#include "support/spelling.h"

#include <assert.h>
#include <string.h>
#include <uchar.h>

#include "base/text/text.h"

/* From the Unicode Character Database: for each combining mark, pairs of a letter and its composed form. */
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
        VOWEL = 0x1161,
        TAIL = 0x11A7,
        SYLLABLE = 0xAC00
    }; /* the first code of each kind */
    enum { LEADS = 19, VOWELS = 21, TAILS = 28 };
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

/* Decodes UTF-8 of up to three bytes, which covers all that composes, and returns the length. Any other byte
 * has code 0. A lead byte is 110xxxxx or 1110xxxx, and those after it are 10xxxxxx. */
static size_t decode(const char *text, char32_t *code)
{
    const unsigned char *b = (const unsigned char *)text;
    if (b[0] < 0xC0 || b[0] >= 0xF0) {
        *code = b[0] < 0x80 ? b[0] : 0;
        return 1;
    }
    const size_t length = b[0] < 0xE0 ? 2 : 3;
    *code = b[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((b[i] & 0xC0) != 0x80) {
            *code = 0;
            return 1;
        }
        *code = *code << 6 | (b[i] & 0x3FU);
    }
    return length;
}

/* Writes UTF-8, and returns its end. */
static char *encode(char32_t code, char *out)
{
    assert(code >= 0x80 && code <= 0xFFFF);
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
        if (both) {
            out = encode(both, last_at);
        } else {
            last_at = out;
            out = length > 1 && rb_space_length(text) ? mempcpy(out, " ", 1) : mempcpy(out, text, length);
        }
        last = both ? both : code;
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
