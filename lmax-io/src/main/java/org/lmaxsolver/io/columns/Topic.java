package org.lmaxsolver.io.columns;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.lmaxsolver.io.common.Texts;

/**
 * What a header may be about, in English, German, French, Spanish, Portuguese, Turkish and Korean. A topic is only a
 * hint: a column gets its meaning if its contents fit too. Each pattern is matched with a {@link Wording#key}, and an
 * earlier one is more telling. In a pattern, {@code #} stands for a word such as "number" or "code".
 */
public enum Topic {
    JOB(
            "#?(job|task|(sales|work|shop|production|prod|manufacturing|mfg|customer|purchase)?order"
                    + "|(fertigungs|produktions|kunden|werk)?auftrags?|aufgabe|bestell(ung)?"
                    + "|commande|ordre(fabrication|travail)?|tâche|travail"
                    + "|pedido|orden(trabajo|fabricación|producción)?|trabajo|tarea"
                    + "|ordem(produção|serviço|fabricação|fabrico)?|encomenda|tarefa|trabalho"
                    + "|işemri|üretimemri|sipariş|görev|작업(지시)?|주문|오더|수주)#?",
            "#?(so|wo|mo|po|fa|of|ot|op|os|iş|test(case|suite|class|file)?)#?",
            "#?(spec|suite|ticket|lot|lote|los|batch|charge|part|item|product|article|sku"
                    + "|artikel|teil|produkt|pièce|produit|pieza|producto|artículo|peça|produto|parça|ürün|품목|제품|품"
                    + "|file|project|operation|activity|description|bezeichnung)#?",
            "#"),
    DUE(
            "(job|order|customer|final|requested|planned|confirmed)?(due|deadline)(date|time|day|datetime|in)?"
                    + "|(time)?(until|till|til|to|before)(due(date)?|deadline|delivery|ship)"
                    + "|(requested|required|promised?|confirmed|committed|target)(delivery|ship|finish|completion)?(date|by)"
                    + "|(ship(ping)?|deliver(y)?|dispatch|need(ed)?|finish|complete)by(date)?"
                    + "|(requested|promised|planned)?(ship(ping)?|delivery|dispatch|need)date"
                    + "|(liefer|end|fertigstellungs|fertig|wunsch|soll|kunden|versand|abgabe|fälligkeits|faelligkeits)"
                    + "(termin|datum|frist)|frist|termin|fa?e?llig(keit|am|bis|in)?"
                    + "|(date)?(échéance|limite)|date(limite)?(livraison|besoin|due|exigibilité)(prévue|souhaitée)?"
                    + "|(fecha|data)(límite)?(entrega|vencimiento|vencimento|límite|compromiso|requerida|prometida)"
                    + "|vencimi?ento|(délai|plazo|prazo)(livraison|entrega|final)?"
                    + "|(teslim(at)?|termin|son(teslim)?|vade)(tarihi?|zamanı|süresi)"
                    + "|납기(일|일자|일시|기한|시간|예정일)?|마감(일|일자|기한|시간)?|(완료|납품)?기한|납품일자?",
            "delivery|promised?|time(left|remaining)|lieferung|livraison|entrega|teslim(at)?|vade"),
    TIME("(est|estimated|expected|planned|std|standard|total|required|job|task|machine|machining|production|prod|run"
            + "|running|cycle|unit|piece|proc|process(ing)?|operation|op|work|labou?r|execution|exec|test|print)*"
            + "(time|duration)(required|needed|estimate|per(piece|unit|part|item|pc|job))?"
            + "|(required|needed|elapsed)time"
            + "|(bearbeitungs|lauf|fertigungs|produktions|prozess|arbeits|maschinen|stück|takt|vorgabe|plan|soll)?"
            + "(zeit|dauer)((pro|je)stück)?|aufwand"
            + "|(temps|durée)(traitement|opératoire|opération|usinage|fabrication|production|cycle|exécution"
            + "|travail|estimée?|prévue?|unitaire)?"
            + "|(tiempo|duración|tempo|duração)(proces+o|proces+ami?ento|producción|produção|fabricación"
            + "|fabricação|operación|operação|ejecución|execução|ciclo|mecanizado|usinagem|estimad[oa])?"
            + "|(işlem|işleme|üretim|iş|çalışma|çevrim|operasyon)?(süre(si)?|zamanı?)"
            + "|(가공|처리|작업|소요|생산|공정)*시간"),
    MACHINE(
            "#?(machine|resource|equipment|maschinen?|anlage|ressource|poste(travail)?|máquina|recurso|equipo"
                    + "|equipamento|makin[ea]|tezgah|기계|설비|장비|호기)#?",
            "#?((production)?line|(work)?cell|linie|ligne|línea|linha|hat|라인)#?"),
    /** A machine, or several of a kind. */
    WORK_CENTRE(
            "#?(workcent(er|re)|wc|arbeitsplatz|(centre|poste)charge|centretravail|centrotraba(jo|lho)|işmerkezi|작업장)#?"),
    GROUP("(machine|resource|equipment)(group|type|class|kind|pool|category)|(group|type|kind)machines?"
            + "|maschinen(gruppe|typ|art)|(groupe|famille)machines?|(grupo|tipo)máquinas?"
            + "|(makin[ea]|tezgah)(grubu|tipi|türü)|(설비|기계|장비)(그룹|유형|종류|군)"),
    ALLOWED(
            "(allowed|allowable|eligible|permitted|possible|capable|qualified|compatible|suitable|valid|approved|available"
                    + "|candidate|usable)(machine|resource|line|workcent(er|re)|equipment|presse)s?(list)?"
                    + "|(machine|resource)s?(allowed|eligible|permitted|possible|list|options|eligibility)"
                    + "|(can|may|must)?runs?on|(can|may|must)(only)?be(run|made|done|produced)on|allowedon|onlyon"
                    + "|(erlaubte|zulässige|mögliche|geeignete|moegliche|zulaessige)(maschinen?|anlagen?)"
                    + "|machines?(autorisée|possible|admissible|compatible|éligible)s?"
                    + "|máquinas?(permitida|posible|possívei|autorizada|compatible|compatívei|elegible|elegívei|apta)s?"
                    + "|(uygun|izinverilen|izinli)(makin[ea]|tezgah)(l[ea]r)?|(가능|허용|사용가능|작업가능)한?(설비|기계|장비)",
            "allowed|eligible|eligibility|machines|resources|maschinen|máquinas|makineler"),
    RELEASE(
            "(job|order|material)?released?(date|time|at|on|day|datetime)?|releases"
                    + "|earliest(possible)?(start|begin)?(date|time)?|(start)?not(before|earlierthan)|startafter|canstart"
                    + "|(job|material|materials|parts)?(arrival|arrives|available|availability|ready)(date|time|from|at|on)"
                    + "|date(available|released)|(materials?|parts)(arrival|available|ready|eta|in)|arrival|rj"
                    + "|submi(t|ssion)time|availableafter|disponi[bv](le|el)apartir(de|du)?"
                    + "|freigabe(datum|termin|zeit)?|fr(ü|ue)heste[rs]?(start|beginn)(termin|datum)?|verf(ü|ue)gbarab"
                    + "|ankunft(szeit)?|date(disponibilité|libération|arrivée)|(date)?(début)?auplustôt|disponibilité"
                    + "|(fecha|data)?(liberación|liberação|llegada|chegada)|(fecha|data)(disponibilidade?|disponible)"
                    + "|inicio(más|mais)(temprano|cedo)|disponibledesde|enerkenbaşla(ma|ngıç)(tarihi|zamanı)?"
                    + "|(geliş|serbestbırakma|hazırolma)(tarihi|zamanı)|(투입|착수|시작)가능(일|시간|일시)|도착(일|시간)|입고일",
            "available|ready|disponible|disponível|verfügbar"),
    SETUP("(job|own)?(setup|changeover|makeready)s?(time|duration)?|(um)?r(ü|ue)st(zeit|en|dauer)"
            + "|(temps|durée)?(réglage|changementsérie)|(tiempo|tempo)?(preparación|preparação)"
            + "|(tiempo|tempo)(setup|cambio|troca)|(hazırlık|ayar|kurulum)süresi|(준비|셋업|교체)시간|셋업"),
    FAMILY(
            "(setup|changeover)(family|group|class|type|code|key)|r(ü|ue)st(familie|gruppe)",
            "(job|product|part)?family#?|(produkt|teile)?familie|famille|família|aile|(제품|품목)군",
            "#?(colou?r|tool(ing)?|die|mou?ld|fixture|farbe|werkzeug|couleur|outil(lage)?|moule|herramienta|molde|cor"
                    + "|ferramenta|renk|kalıp|색상|금형)#?"),
    QUANTITY("(order(ed)?|job|total|required|open|planned|production|prod)?(quantity|qty|demand|pieces|pcs|units)"
            + "(ordered|required|open|due)?|count|amount|(batch|lot|order)size|(number|no)(pieces|parts|units)"
            + "|(auftrags|bestell|soll)?menge|anzahl|st(ü|ue)ck(zahl)?|stk|losgrösse|bedarf|quantité|qté|demande"
            + "|cantidad|unidades|piezas|demanda|quantidade|qtde?|peças|(sipariş)?(miktarı?|adedi|adet)|talep"
            + "|(주문|생산|지시)?수량|수요"),
    RATE("(run|production|prod|output|line)?(rate|speed)|throughput|output|leistung|cadence|débit|velocidade?|tasa|taxa"
            + "|cadência|(üretim)?hızı?|생산속도|생산율"),
    PREDECESSOR("(immediate)?(predecessor|successor|prerequisite|precedence|pred)s?(job|task|order)?s?#?"
            + "|(must|only)?(run|start|comes?|do|be)?(after|before)(job|task|order)?|depends(on|upon)?|dependenc(y|ies)"
            + "|dependenton|(must)?(follows?|precedes?|waits?(for|on))|waiting(for|on)|followedby"
            + "|precededby|blockedby|requires|needs|upstream|(previous|prev|prior|next)(job|task|order|op|operation|step)"
            + "|vorg(ä|ae)nger|nachfolger|nach|abhängigvon|(prédécesseur|antécédent|successeur)s?|après|dépend(de)?"
            + "|(predeces+or|suces+or)(a|as|es)?|después(de)?|depende(de)?|depois(de)?|após"
            + "|öncül(ler)?|öncekiiş|선행(작업|공정)?|후행(작업|공정)?"),
    STEP("#?(routing|process)?(operation|oper|op|step|stage)(seq|sequence)?#?|#?(arbeitsgang|vorgangs?|ag|schritt"
            + "|étape|opération|operación|paso|etapa|operação|operasyon|adım|공정)(sırası|순서)?#?"),
    CREW("(number|no)?(crew|operators|workers|people|persons|staff|manpower|headcount)(size|needed|required)?"
            + "|(anzahl)?(personal|mitarbeiter|werker|bediener)|équipe|opérateurs|effectif|operarios|cuadrilla"
            + "|operadores|ekip|personel|(작업)?인원"),
    /** How much a job matters, or its mass: first the words for a weight, then those that may be ranks. */
    WEIGHT(
            "(job|order|customer|lateness|tardiness|late|delay)?(weights?|weighting|importance|criticality|penalty)(factor)?|wj|gewicht(ung)?|wichtigkeit"
                    + "|poids|peso|importancia|ağırlık|önem|가중치|중요도",
            "(job|order|customer)?(priority|priorities|prio|rank|ranking|urgency)(level|class)?#?|priorität|rang|dringlichkeit"
                    + "|priorité|prioridade?|öncelik|우선순위"),
    /** A number that is no time. */
    MEASURE("(profit)?margin|length|width|height|depth|thickness|diameter|volume|area|mass|temperature|discount|percent"
            + "|(num|n|number|no)?(v?cpus|gpus|cores|threads|retries|attempts|pallets|boxes|cartons|cavities|layers|pages)"
            + "|(mem|memory|ram|disk|size)(gb|mb|gib|mib)|memory|paletten|kartons|palettes|cajas"
            + "|länge|breite|höhe|dicke|durchmesser|(stück)?preis|kosten|wert|umsatz|marge|longueur|largeur|épaisseur"
            + "|prix(unitaire)?|coût|poids|priorité|valeur|montant|(precio|preço)(unitario)?|cost[oe]|custo|peso|prioridade?"
            + "|valor|importe|ancho|largura|(birim)?fiyatı?|maliyet|ağırlık|öncelik|tutar|단가|가격|금액|중량|무게");

    private static final String NUMBER = "(?:no|nr|n|num|numero|nummer|number|id|cod|code|codigo|kodu?|nom|nombre|nome"
            + "|name|ref|reference|numarasi|adi|번호|명|코드)";

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> sources;

    /** Compiled on first use, which a file with the usual headers is mostly spared. */
    private static final Map<Topic, List<Pattern>> PATTERNS = new ConcurrentHashMap<>();

    Topic(String... sources) {
        this.sources = List.of(sources);
    }

    private List<Pattern> compile() {
        return sources.stream()
                .map(source -> Pattern.compile(Texts.withoutAccents(source).replace("#", NUMBER)))
                .toList();
    }

    private int rankWithoutNumber(String key) {
        int end = key.length();
        while (end > 0 && Character.isDigit(key.charAt(end - 1))) {
            end--;
        }
        return rank(key.substring(0, end));
    }

    /** Returns the place of the first pattern that the key matches, or -1. */
    int rank(String key) {
        if (key.isEmpty()) {
            return -1;
        }
        if (Character.isDigit(key.charAt(key.length() - 1))) {
            // A job may have "Predecessor 1" and "Predecessor 2"; elsewhere a number makes a machine's name.
            return this == PREDECESSOR && key.length() > "pred".length() ? rankWithoutNumber(key) : -1;
        }
        Topic named =
                switch (key) {
                    case "job" -> JOB;
                    case "due" -> DUE;
                    case "time" -> TIME;
                    case "machine" -> MACHINE;
                    default -> null;
                };
        if (named != null) {
            return named == this ? 0 : -1;
        }
        List<Pattern> patterns = PATTERNS.computeIfAbsent(this, Topic::compile);
        for (int rank = 0; rank < patterns.size(); rank++) {
            if (patterns.get(rank).matcher(key).matches()) {
                return rank;
            }
        }
        return -1;
    }
}
