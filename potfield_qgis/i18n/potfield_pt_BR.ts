<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
  <context>
    <name>Potfield</name>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>Derivatives and edges</source>
      <translation>Derivadas e bordas</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>Grid filters</source>
      <translation>Filtros de grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>Magnetics</source>
      <translation>Magnetometria</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <location filename="../../algorithms/interpretation/tilt_depth.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>Gravity</source>
      <translation>Gravimetria</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>Import and gridding</source>
      <translation>Importação e gridagem</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>Flight lines</source>
      <translation>Linhas de voo</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>Interpretation</source>
      <translation>Interpretação</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>Maps and plots</source>
      <translation>Mapas e gráficos</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>Getting started</source>
      <translation>Primeiros passos</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>When to use it</source>
      <translation>Quando usar</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>Limits</source>
      <translation>Limitações</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>Source</source>
      <translation>Fonte</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>Cancelled; nothing was written.</source>
      <translation>Cancelado; nada foi gravado.</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>There is not enough memory; close other programs or clip the input.</source>
      <translation>Não há memória suficiente; feche outros programas ou recorte a entrada.</translation>
    </message>
    <message>
      <location filename="../../algorithms/base.py" />
      <source>A file cannot be read or written ({reason}); check the path and the free space.</source>
      <translation>Não foi possível ler ou gravar um arquivo ({reason}); verifique o caminho e o espaço livre.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/analytic_signal.py" />
      <source>Analytic signal amplitude (ASA)</source>
      <translation>Amplitude do sinal analítico (ASA)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/analytic_signal.py" />
      <source>AS, ASA, TGA, total gradient, analytical signal, remanence, edges, AAS, 3D analytic signal amplitude, energy envelope</source>
      <translation>gradiente total, sinal analítico, remanência, bordas, AS, ASA, TGA, total gradient, analytical signal, remanence, edges, AAS, envelope de energia</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/analytic_signal.py" />
      <source>The size of the whole gradient, hypot(fx, fy, fz). It peaks over the edges of wide bodies and the centres of narrow ones.</source>
      <translation>O módulo do gradiente total, hypot(fx, fy, fz). Tem máximos sobre as bordas de corpos largos e o centro de corpos estreitos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/analytic_signal.py" />
      <source>To find magnetic bodies where remanence or a low latitude makes reduction to the pole unsafe.</source>
      <translation>Para localizar corpos magnéticos onde a remanência ou a baixa latitude tornam a redução ao polo pouco confiável.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/analytic_signal.py" />
      <location filename="../../algorithms/edges/horizontal_gradient.py" />
      <source>The grid's unit per metre, such as nT/m or mGal/m.</source>
      <translation>A unidade da grade por metro, como nT/m ou mGal/m.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/analytic_signal.py" />
      <source>It fades with depth and merges close bodies. Its shape is independent of the magnetization's direction only over long, straight bodies.</source>
      <translation>Enfraquece com a profundidade e funde corpos próximos. Sua forma só independe da direção da magnetização sobre corpos longos e retilíneos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/analytic_signal.py" />
      <source>Roest et al. (1992); Li (2006).</source>
      <translation>Roest et al. (1992); Li (2006).</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/analytic_signal.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>analytic signal</source>
      <translation>amplitude do sinal analítico</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>Derivative</source>
      <translation>Derivada</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>1VD, 2VD, FVD, 0.5VD, DX, DY, DZ, horizontal derivative, directional derivative, fractional, gradient, SVD, VD, VDR, first vertical derivative, second vertical derivative, 1st, 2nd, half, vertical gradient</source>
      <translation>derivada vertical, derivada horizontal, derivada direcional, fracionária, gradiente, 1VD, 2VD, FVD, 0.5VD, DX, DY, DZ, vertical derivative, horizontal derivative, directional derivative, fractional, gradient, SVD, VD, VDR, 1DV, 2DV, primeira derivada vertical, segunda derivada vertical, gradiente vertical</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>The field's rate of change east, north, down or towards an azimuth. The vertical derivative is positive over a dense or magnetic body. Directions are true ones.</source>
      <translation>A taxa de variação do campo para leste, para norte, para baixo ou segundo um azimute. A derivada vertical é positiva sobre um corpo denso ou magnético. As direções referem-se ao norte verdadeiro.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>The vertical derivative sharpens shallow sources and separates close ones; an order of 0.5 does so gently. A horizontal derivative brings out what strikes across its direction.</source>
      <translation>A derivada vertical realça fontes rasas e separa fontes próximas; a ordem 0.5 faz isso com suavidade. Uma derivada horizontal realça as estruturas transversais à sua direção.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>The grid's unit per metre, to the power of the order.</source>
      <translation>A unidade da grade por metro elevado à ordem.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>Each order amplifies noise further. Only the vertical derivative takes a fractional order. Central differences, for horizontal directions, are less exact but do not ring round a spike.</source>
      <translation>Quanto maior a ordem, mais o ruído cresce. Só a derivada vertical aceita ordem fracionária. As diferenças centrais, para direções horizontais, são menos exatas, mas não oscilam em torno de um pico isolado.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <location filename="../../algorithms/filters/continuation.py" />
      <location filename="../../algorithms/magnetics/change_direction.py" />
      <location filename="../../algorithms/magnetics/pseudogravity.py" />
      <location filename="../../algorithms/magnetics/reduce_to_equator.py" />
      <source>Blakely (1996).</source>
      <translation>Blakely (1996).</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>East</source>
      <translation>Leste</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>North</source>
      <translation>Norte</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>Down (vertical)</source>
      <translation>Para baixo (vertical)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>Azimuth</source>
      <translation>Azimute</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>Fourier</source>
      <translation>Fourier</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>Central differences (horizontal only)</source>
      <translation>Diferenças centrais (só horizontal)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>Azimuth, if that is the direction (degrees from true north)</source>
      <translation>Azimute, se for essa a direção (graus a partir do norte verdadeiro)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>Direction</source>
      <translation>Direção</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <source>Order</source>
      <translation>Ordem</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/derivative.py" />
      <location filename="../../algorithms/gravity/bouguer.py" />
      <location filename="../../algorithms/magnetics/reduction.py" />
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_map.py" />
      <source>If it is 0, choose it from the noise</source>
      <translation>Se for zero, escolher pelo ruído da grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_map.py" />
      <source>Upward continuation against noise (m)</source>
      <translation>Continuar para cima antes, para atenuar o ruído (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_map.py" />
      <source>Unit of angles</source>
      <translation>Unidade dos ângulos</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_map.py" />
      <source>Radians</source>
      <translation>Radianos</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_map.py" />
      <source>Degrees</source>
      <translation>Graus</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_map.py" />
      <source>Continued upward by (m)</source>
      <translation>Continuação para cima (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <source>Derivative east (DX)</source>
      <translation>Derivada para leste (DX)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/edges.py" />
      <source>derivative east</source>
      <translation>derivada para leste</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <source>Derivative north (DY)</source>
      <translation>Derivada para norte (DY)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/edges.py" />
      <source>derivative north</source>
      <translation>derivada para norte</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <source>Vertical derivative (DZ)</source>
      <translation>Derivada vertical (DZ)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/edges.py" />
      <source>vertical derivative</source>
      <translation>derivada vertical</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <source>Edge maps, several at once</source>
      <translation>Mapas de bordas, vários de uma vez</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <source>edges, suite, 1VD, DX, DY, DZ, THDR, THG, AS, ASA, TDR, tilt, theta, TDX, TAHG, FVD, THD, first vertical derivative, analytic signal, edge detection, enhancement</source>
      <translation>bordas, realce, conjunto, GHT, ISA, ISA-GHT, edges, suite, 1VD, DX, DY, DZ, THDR, THG, AS, ASA, TDR, tilt, theta, TDX, TAHG, FVD, THD, primeira derivada vertical, sinal analítico, detecção de bordas</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <source>Any of ten derivative and edge maps, from one transform. Only those given an output are computed.</source>
      <translation>Até dez mapas de derivadas e de bordas, com uma única transformada. Só são calculados os que têm saída definida.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <source>To compare filters. TAHG marks shallow and deep edges equally and keeps its crests in place in noise. THDR, ASA and TDR_THDR fade with depth. TDX and Theta draw deep bodies too wide. TDR peaks over centres.</source>
      <translation>Para comparar filtros. O TAHG marca por igual bordas rasas e profundas e mantém suas cristas no lugar mesmo com ruído. THDR, ASA e TDR_THDR enfraquecem com a profundidade. TDX e Theta alargam demais os corpos profundos. O TDR tem máximos sobre os centros.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <source>Derivatives, THDR and ASA: the grid's unit per metre. Angles: radians, or degrees on request. TDR_THDR: that angle per metre.</source>
      <translation>Derivadas, THDR e ASA: a unidade da grade por metro. Ângulos: radianos ou, se preferir, graus. TDR_THDR: esse ângulo por metro.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <source>Reduce a magnetic grid to the pole first; only ASA is of much use without it. The outermost cells depend on the unmeasured field beyond them.</source>
      <translation>Reduza antes a grade magnética ao polo; sem isso, só a ASA tem real utilidade. As células mais externas dependem do campo não medido além delas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/edge_suite.py" />
      <source>Bello (2014) for the comparison; each single map's help names its own.</source>
      <translation>Bello (2014) para a comparação; a ajuda de cada mapa cita a sua fonte.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/horizontal_gradient.py" />
      <source>Total horizontal gradient (THDR)</source>
      <translation>Gradiente horizontal total (GHT, THDR)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/horizontal_gradient.py" />
      <source>THDR, THG, THD, HGM, GHT, total horizontal derivative, edges, contacts, HG, HGA, horizontal gradient magnitude, edge detection</source>
      <translation>derivada horizontal total, bordas, contatos, THDR, THG, THD, HGM, GHT, total horizontal derivative, edges, contacts, HG, HGA, magnitude do gradiente horizontal, detecção de bordas</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/horizontal_gradient.py" />
      <source>The steepness of the field, hypot(fx, fy). Its ridges lie over steep contacts.</source>
      <translation>A declividade do campo, hypot(fx, fy). Suas cristas ficam sobre contatos de alto mergulho.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/horizontal_gradient.py" />
      <source>To map contacts and faults in gravity or pole-reduced data. It needs only horizontal derivatives, so it stands noise well.</source>
      <translation>Para mapear contatos e falhas em dados gravimétricos ou reduzidos ao polo. Usa apenas derivadas horizontais e, por isso, tolera bem o ruído.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/horizontal_gradient.py" />
      <source>It fades with depth, so shallow bodies hide deep ones. Ridges move down-dip over sloping contacts, and off the contact if a magnetic grid is not reduced to the pole.</source>
      <translation>Enfraquece com a profundidade, de modo que corpos rasos ocultam os profundos. As cristas se deslocam no sentido do mergulho em contatos inclinados e se afastam do contato se a grade magnética não estiver reduzida ao polo.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/horizontal_gradient.py" />
      <source>Cordell and Grauch (1985).</source>
      <translation>Cordell e Grauch (1985).</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/horizontal_gradient.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>horizontal gradient</source>
      <translation>gradiente horizontal total</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tahg.py" />
      <source>Tilt of the horizontal gradient (TAHG)</source>
      <translation>Inclinação do gradiente horizontal total (ISA-GHT, TAHG)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tahg.py" />
      <source>TAHG, TTHG, ISA-GHT, edges, contacts, lineaments, tilt angle of the total horizontal gradient, edge detection</source>
      <translation>inclinação do sinal analítico do gradiente horizontal total, bordas, contatos, lineamentos, TAHG, TTHG, ISA-GHT, edges, contacts, lineaments, inclinação do gradiente horizontal total, detecção de bordas</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tahg.py" />
      <source>The tilt angle of the total horizontal gradient. Its ridges mark shallow and deep edges equally.</source>
      <translation>A inclinação do sinal analítico do gradiente horizontal total. Suas cristas marcam por igual bordas rasas e profundas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tahg.py" />
      <source>As the first choice for contacts. Among the angle maps it places deep edges best (Bello 2014), and it keeps its crests in place in noise.</source>
      <translation>Como primeira opção para contatos. Entre os mapas angulares, é o que melhor posiciona bordas profundas (Bello 2014), e mantém suas cristas no lugar mesmo com ruído.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tahg.py" />
      <location filename="../../algorithms/edges/tilt.py" />
      <source>Radians from -π/2 to π/2, or degrees on request.</source>
      <translation>Radianos, de -π/2 a π/2, ou graus, se preferir.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tahg.py" />
      <source>It needs gravity, or magnetic data reduced to the pole and free of remanence. Noise shows as a fine mesh in quiet areas; continuing upward suppresses it, and widens the ridges.</source>
      <translation>Requer dados gravimétricos, ou magnéticos reduzidos ao polo e sem remanência. O ruído aparece como uma trama fina em áreas calmas; a continuação para cima o atenua, e alarga as cristas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tahg.py" />
      <source>Ferreira et al. (2013).</source>
      <translation>Ferreira et al. (2013).</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tahg.py" />
      <source>TAHG</source>
      <translation>ISA-GHT (TAHG)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tdx.py" />
      <source>Horizontal tilt angle (TDX)</source>
      <translation>Ângulo de inclinação horizontal (TDX)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tdx.py" />
      <source>TDX, normalized horizontal gradient, edges, normalised, edge detection</source>
      <translation>gradiente horizontal normalizado, bordas, TDX, normalized horizontal gradient, edges, detecção de bordas</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tdx.py" />
      <source>The angle atan2(THDR, |fz|). It has sharp ridges on edges, whatever their strength.</source>
      <translation>O ângulo atan2(THDR, |fz|). Tem cristas nítidas sobre as bordas, qualquer que seja a intensidade delas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tdx.py" />
      <location filename="../../algorithms/edges/theta.py" />
      <source>To outline shallow bodies of very different strength in gravity or pole-reduced data.</source>
      <translation>Para delinear corpos rasos de intensidades muito diferentes em dados gravimétricos ou reduzidos ao polo.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tdx.py" />
      <source>Radians from 0 to π/2, or degrees on request.</source>
      <translation>Radianos, de 0 a π/2, ou graus, se preferir.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tdx.py" />
      <source>It draws deep bodies too wide, and false edges between highs and lows.</source>
      <translation>Alarga demais os corpos profundos e desenha bordas falsas entre altos e baixos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tdx.py" />
      <source>Cooper and Cowan (2006).</source>
      <translation>Cooper e Cowan (2006).</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tdx.py" />
      <source>TDX</source>
      <translation>TDX</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/theta.py" />
      <source>Theta map</source>
      <translation>Mapa Theta</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/theta.py" />
      <source>theta, normalized gradient, edges, normalised, edge detection</source>
      <translation>teta, gradiente normalizado, bordas, theta, normalized gradient, edges, detecção de bordas</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/theta.py" />
      <source>The angle acos(THDR / ASA). It is lowest, and drawn brightest, on edges, whatever their strength.</source>
      <translation>O ângulo acos(THDR / ASA). É mínimo, e desenhado mais claro, sobre as bordas, qualquer que seja a intensidade delas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/theta.py" />
      <source>Radians from 0 to π/2, or degrees on request. This is the angle, not its cosine.</source>
      <translation>Radianos, de 0 a π/2, ou graus, se preferir. É o ângulo, e não o seu cosseno.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/theta.py" />
      <source>It draws deep bodies too wide, and false edges between highs and lows. It equals π/2 - TDX.</source>
      <translation>Alarga demais os corpos profundos e desenha bordas falsas entre altos e baixos. É igual a π/2 - TDX.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/theta.py" />
      <source>Wijns et al. (2005).</source>
      <translation>Wijns et al. (2005).</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/theta.py" />
      <source>theta</source>
      <translation>theta</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt.py" />
      <source>Tilt angle (TDR)</source>
      <translation>Inclinação do sinal analítico (ISA, TDR)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt.py" />
      <source>TDR, tilt derivative, ISA, local phase, edges, edge detection</source>
      <translation>tilt angle, fase local, bordas, TDR, tilt derivative, ISA, local phase, edges, detecção de bordas</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt.py" />
      <source>The angle of the gradient from the horizontal, atan2(fz, THDR). It is positive over a dense or magnetic body, peaks over its centre, and crosses zero near its edge.</source>
      <translation>O ângulo do gradiente com a horizontal, atan2(fz, THDR). É positivo sobre um corpo denso ou magnético, máximo sobre o seu centro e nulo perto da sua borda.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt.py" />
      <source>To see weak and strong anomalies alike, and to follow units under cover. Reduce a magnetic grid to the pole first.</source>
      <translation>Para ver por igual anomalias fracas e fortes e seguir unidades sob cobertura. Reduza antes a grade magnética ao polo.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt.py" />
      <source>It amplifies noise in quiet areas; continue upward by a cell or two to suppress it. The zero line lies outside deep bodies.</source>
      <translation>Em áreas calmas, realça o ruído tanto quanto o sinal; continue para cima uma ou duas células para atenuá-lo. A curva de valor zero fica fora dos corpos profundos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt.py" />
      <source>Miller and Singh (1994).</source>
      <translation>Miller e Singh (1994).</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt.py" />
      <source>tilt</source>
      <translation>inclinação do sinal analítico</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt_gradient.py" />
      <source>Horizontal gradient of the tilt (TDR_THDR)</source>
      <translation>Gradiente horizontal total da ISA (GHT-ISA, TDR_THDR)</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt_gradient.py" />
      <source>TDR_THDR, HD_TDR, THDR_TDR, tilt derivative, local wavenumber, edges, total horizontal derivative of the tilt, edge detection</source>
      <translation>GHT-ISA, inclinação do sinal analítico, número de onda local, bordas, TDR_THDR, HD_TDR, THDR_TDR, tilt derivative, local wavenumber, edges, derivada horizontal total da inclinação, detecção de bordas</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt_gradient.py" />
      <source>The steepness of the tilt angle. It has narrow ridges over shallow edges, whatever their strength.</source>
      <translation>A declividade da inclinação do sinal analítico. Tem cristas estreitas sobre bordas rasas, qualquer que seja a intensidade delas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt_gradient.py" />
      <source>For fine, shallow structure in clean data.</source>
      <translation>Para estruturas finas e rasas em dados limpos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt_gradient.py" />
      <source>Radians per metre, or degrees per metre on request.</source>
      <translation>Radianos por metro ou, se preferir, graus por metro.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt_gradient.py" />
      <source>It uses second derivatives, so it is the edge map most hurt by noise, and it fades with depth.</source>
      <translation>Usa derivadas segundas e, por isso, é o mapa de bordas mais prejudicado pelo ruído; enfraquece com a profundidade.</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt_gradient.py" />
      <source>Verduzco et al. (2004).</source>
      <translation>Verduzco et al. (2004).</translation>
    </message>
    <message>
      <location filename="../../algorithms/edges/tilt_gradient.py" />
      <source>tilt gradient</source>
      <translation>gradiente horizontal total da ISA</translation>
    </message>
    <message>
      <location filename="../../algorithms/filter_chain.py" />
      <location filename="../../algorithms/magnetics/reduce_to_pole.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>reduced to the pole</source>
      <translation>redução ao polo</translation>
    </message>
    <message>
      <location filename="../../algorithms/filter_chain.py" />
      <source>A chain from the filter preview.</source>
      <translation>Uma sequência da prévia de filtros.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>Band-pass and directional filter</source>
      <translation>Filtro passa-banda e direcional</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>low pass, high pass, band pass, LP, HP, BP, Butterworth, wavelength, directional, strike, regional, residual, lowpass, low-pass, highpass, high-pass, FFT, Fourier, directional cosine, smoothing</source>
      <translation>passa-baixa, passa-alta, passa-banda, passa-faixa, comprimento de onda, direcional, direção, low pass, high pass, band pass, LP, HP, BP, Butterworth, wavelength, directional, strike, regional, residual, FFT, Fourier, cosseno direcional, suavização</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>The part of the field between two wavelengths. Give only the shortest for a low pass, or only the longest for a high pass. A strike keeps or rejects the features that run along it.</source>
      <translation>A parte do campo entre dois comprimentos de onda. Informe só o menor para um passa-baixa, ou só o maior para um passa-alta. Uma direção mantém ou rejeita as feições paralelas a ela.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>To separate shallow from deep sources, to remove noise, or to suppress dykes or flight-line stripes of one strike.</source>
      <translation>Para separar fontes rasas de profundas, remover ruído ou suprimir diques ou estrias de linhas de voo de uma mesma direção.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>The grid's own. Wavelengths are in metres; the gain is one half at each cut-off.</source>
      <translation>A da própria grade. Os comprimentos de onda são em metros; o ganho é de um meio em cada corte.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>Wavelength is only a guide to depth. A steep roll-off rings round strong anomalies, and a narrow strike filter draws lineaments out of anything, noise included.</source>
      <translation>O comprimento de onda é apenas um indício da profundidade. Um corte abrupto oscila em torno de anomalias fortes, e um filtro direcional estreito cria lineamentos a partir de qualquer coisa, até do ruído.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>Butterworth's roll-off, with a cosine taper in direction.</source>
      <translation>Corte de Butterworth, com atenuação cosseno na direção.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>Strike to keep or reject (degrees from true north)</source>
      <translation>Direção a manter ou rejeitar (graus a partir do norte verdadeiro)</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>Keep them</source>
      <translation>Manter</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>Reject them</source>
      <translation>Rejeitar</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>Half-width about the strike (degrees)</source>
      <translation>Meia largura em torno da direção (graus)</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>Steepness of the roll-off (Butterworth order)</source>
      <translation>Declividade do corte (ordem do filtro)</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>Shortest wavelength to keep (m)</source>
      <translation>Menor comprimento de onda a manter (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>Longest wavelength to keep (m)</source>
      <translation>Maior comprimento de onda a manter (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>Features along that strike</source>
      <translation>Feições nessa direção</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/band_pass.py" />
      <source>Filtered field</source>
      <translation>Campo filtrado</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/continuation.py" />
      <source>Upward or downward continuation</source>
      <translation>Continuação para cima ou para baixo</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/continuation.py" />
      <source>UC, DC, upward continuation, downward continuation, height, smooth, regional, upward continued, downward continued, FFT, Fourier</source>
      <translation>continuação ascendente, continuação descendente, altura, suavizar, UC, DC, upward continuation, downward continuation, height, smooth, regional, FFT, Fourier</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/continuation.py" />
      <source>The field as it would be measured on a higher or lower level.</source>
      <translation>O campo como seria medido em um nível mais alto ou mais baixo.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/continuation.py" />
      <source>Go up to suppress noise, to see deep sources or to match another survey's height. Go down to sharpen a survey that was flown high.</source>
      <translation>Suba para atenuar o ruído, ver fontes profundas ou igualar a altura de outro levantamento. Desça para dar nitidez a um levantamento voado alto.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/continuation.py" />
      <source>The grid's own. The height is in metres, positive up.</source>
      <translation>A da própria grade. A altura é em metros, positiva para cima.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/continuation.py" />
      <source>Both levels are flat. Going down holds only above the shallowest source, and amplifies noise: short wavelengths are cut where the grid's spectrum shows noise taking over, unless you give the largest gain.</source>
      <translation>Os dois níveis são planos. A descida só vale acima da fonte mais rasa e amplifica o ruído: os comprimentos de onda curtos são cortados onde o espectro da grade mostra que o ruído predomina, a menos que você informe o ganho máximo.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/continuation.py" />
      <source>Largest gain downward (unset: from the noise)</source>
      <translation>Ganho máximo na descida (vazio: conforme o ruído)</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/continuation.py" />
      <source>Change of height (m, positive up)</source>
      <translation>Variação de altura (m, positiva para cima)</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/continuation.py" />
      <source>Continued field</source>
      <translation>Campo continuado</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/fill_gaps.py" />
      <source>Fill gaps</source>
      <translation>Preencher lacunas</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/fill_gaps.py" />
      <source>fill, nodata, holes, dummies, interpolate, minimum curvature, kriging, blanks, nulls, voids, infill, interpolation</source>
      <translation>preencher, sem dados, buracos, vazios, interpolar, mínima curvatura, krigagem, fill, nodata, holes, dummies, interpolate, minimum curvature, kriging, nulos, interpolação</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/fill_gaps.py" />
      <source>The grid with its gaps filled by a smooth surface that continues the data. Measured cells keep their values.</source>
      <translation>A grade com as lacunas preenchidas por uma superfície suave que prolonga os dados. As células medidas mantêm seus valores.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/fill_gaps.py" />
      <source>For display, or for tools that cannot take gaps. Potfield's own filters do not need it: they fill gaps themselves and restore them afterwards.</source>
      <translation>Para exibição, ou para ferramentas que não aceitam lacunas. Os filtros do Potfield não precisam disso: eles mesmos preenchem as lacunas e as restauram depois.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/fill_gaps.py" />
      <location filename="../../algorithms/filters/remove_trend.py" />
      <location filename="../../algorithms/surveys/export_grid.py" />
      <source>The grid's own.</source>
      <translation>A da própria grade.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/fill_gaps.py" />
      <source>Filled cells are estimates, and far from data they fade to the regional plane. Nothing in the result marks them, so keep the input.</source>
      <translation>As células preenchidas são estimativas e, longe dos dados, tendem ao plano regional. Nada as identifica no resultado; por isso, guarde a entrada.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/fill_gaps.py" />
      <source>Minimum curvature in tension (Smith and Wessel 1990), then kriging with the grid's own spectrum.</source>
      <translation>Mínima curvatura com tensão (Smith e Wessel 1990), seguida de krigagem com o espectro da própria grade.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/fill_gaps.py" />
      <source>Farthest from data to fill (m; unset: no limit)</source>
      <translation>Preencher até esta distância dos dados (m; vazio: sem limite)</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/fill_gaps.py" />
      <source>Fill only holes, and keep the survey's outline</source>
      <translation>Preencher só os buracos e manter o contorno do levantamento</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/fill_gaps.py" />
      <source>Filled grid</source>
      <translation>Grade preenchida</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/gain_control.py" />
      <source>Automatic gain control (AGC)</source>
      <translation>Controle automático de ganho (AGC)</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/gain_control.py" />
      <source>AGC, automatic gain correction, amplitude, normalize, weak anomalies, trends</source>
      <translation>AGC, CAG, correção automática de ganho, amplitude, normalizar, anomalias fracas, lineamentos</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/gain_control.py" />
      <source>Weak and strong anomalies scaled to the same amplitude. The local mean is taken out, and what is left is divided by its RMS in a moving window.</source>
      <translation>Anomalias fracas e fortes com a mesma intensidade. A média local é removida, e o que resta é dividido pelo seu RMS em uma janela móvel.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/gain_control.py" />
      <source>To follow weak trends beside strong anomalies, in a pole-reduced or Bouguer grid or its vertical derivative. Make the window a few times as wide as those trends.</source>
      <translation>Para seguir lineamentos fracos ao lado de anomalias fortes, em uma grade reduzida ao polo ou Bouguer, ou na sua derivada vertical. Use uma janela algumas vezes mais larga que esses lineamentos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/gain_control.py" />
      <source>Multiples of the local RMS. The amplitudes are no longer physical.</source>
      <translation>Múltiplos do RMS local. As amplitudes deixam de ser físicas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/gain_control.py" />
      <source>For viewing only: do not filter or model the result, or take depths from it. A strong anomaly has flanks of the other sign, and a quiet halo about a window wide. Unless you give the largest gain, it is at most 20, and low enough to keep noise faint; flight-line stripes are amplified like any trend.</source>
      <translation>Apenas para visualização: não filtre nem modele o resultado, nem estime profundidades com ele. Uma anomalia forte tem flancos de sinal oposto e um halo calmo com cerca de uma janela de largura. Se você não informar o ganho máximo, ele é de até 20 e mantém pálido o ruído aleatório; estrias ao longo das linhas de voo são realçadas como qualquer lineamento.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/gain_control.py" />
      <source>Rajagopalan and Milligan (1994).</source>
      <translation>Rajagopalan e Milligan (1994).</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/gain_control.py" />
      <source>Largest gain (unset: from the noise)</source>
      <translation>Ganho máximo (vazio: conforme o ruído)</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/gain_control.py" />
      <source>Width of the window (m; unset: 20 cells)</source>
      <translation>Largura da janela (m; vazio: 20 células)</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/gain_control.py" />
      <source>Gain-controlled grid</source>
      <translation>Grade com controle de ganho</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/remove_trend.py" />
      <source>Remove trend (regional and residual)</source>
      <translation>Remover tendência (regional e residual)</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/remove_trend.py" />
      <source>regional, residual, detrend, polynomial, trend surface, plane, regional-residual separation, trend removal, detrending</source>
      <translation>separação regional-residual, polinômio, superfície de tendência, plano, regional, residual, detrend, polynomial, trend surface, plane, remoção de tendência</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/remove_trend.py" />
      <source>The residual that is left when a smooth polynomial surface, the regional, is taken from the field.</source>
      <translation>O residual que resta ao subtrair do campo uma superfície polinomial suave, o regional.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/remove_trend.py" />
      <source>To bring out local anomalies on a strong regional slope, as in most Bouguer maps. Order 0 removes the mean and order 1 a plane. The Fourier filters do not need this first.</source>
      <translation>Para realçar anomalias locais sobre um forte gradiente regional, como na maioria dos mapas Bouguer. O grau 0 remove a média e o grau 1, um plano. Os filtros de Fourier não exigem essa etapa.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/remove_trend.py" />
      <source>The surface is fitted to all cells, anomalies included, so the residual averages zero. A high order takes away real anomalies and makes false ones at the border.</source>
      <translation>A superfície é ajustada a todas as células, inclusive às anomalias, de modo que o residual tem média zero. Um grau alto remove anomalias reais e cria anomalias falsas na borda.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/remove_trend.py" />
      <source>Least squares.</source>
      <translation>Mínimos quadrados.</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/remove_trend.py" />
      <source>Order of the polynomial</source>
      <translation>Grau do polinômio</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/remove_trend.py" />
      <source>Residual</source>
      <translation>Residual</translation>
    </message>
    <message>
      <location filename="../../algorithms/filters/remove_trend.py" />
      <source>Regional</source>
      <translation>Regional</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Depth to basement from gravity</source>
      <translation>Profundidade do embasamento pela gravidade</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>basement, basin, depth, inversion, sediment thickness, bedrock, Bott, wells, gravity, density contrast, compaction</source>
      <translation>embasamento, bacia, profundidade, inversão, espessura sedimentar, poços, gravidade, contraste de densidade, compactação, basement, basin, depth, inversion, sediment thickness, bedrock, Bott, wells, gravity, density contrast, compaction</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>The floor of a sedimentary basin that explains a residual gravity grid, with the gravity that it predicts and the misfit.</source>
      <translation>O fundo de uma bacia sedimentar que explica uma grade de gravidade residual, com a gravidade que ele prevê e o desajuste.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>On a residual that is zero over bare basement. Or give the basement's outcrop and the wells that reached it: the floor then passes through them, and the remainder is fitted as a smooth regional field. Give a decay depth if the fill compacts downward.</source>
      <translation>Em um residual que seja zero sobre o embasamento aflorante. Ou informe os afloramentos do embasamento e os poços que o atingiram: o fundo passa então por eles, e um regional suave absorve o resto. Informe uma profundidade de decaimento se o preenchimento se compacta para baixo.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Gravity is in mGal, and depths in metres below the ground. The contrast is the fill's density less the basement's in kg/m³, so it is negative for a light fill.</source>
      <translation>A gravidade está em mGal, e as profundidades em metros abaixo do terreno. O contraste é a densidade do preenchimento menos a do embasamento, em kg/m³, logo é negativo para um preenchimento leve.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>A wrong contrast or a sloping regional can fit as well as the truth, with wrong depths; only wells can tell. Light bodies in the basement look like basins. The ground is taken as level, and relief shorter than twice its depth is smoothed, faults included.</source>
      <translation>Um contraste errado ou um regional inclinado pode ajustar tão bem quanto a verdade, com profundidades erradas; só poços podem distinguir. Corpos leves no embasamento parecem bacias. O terreno é tomado como plano, e o relevo mais curto que o dobro de sua profundidade é suavizado, inclusive as falhas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>A least-squares fit of prisms, by a method of Potfield's own.</source>
      <translation>Um ajuste de prismas por mínimos quadrados, com método próprio do Potfield.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Misfit (mGal, root mean square)</source>
      <translation>Desajuste (mGal, valor quadrático médio)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Iterations</source>
      <translation>Iterações</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Residual gravity</source>
      <translation>Gravidade residual</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Density contrast of the fill (kg/m³; negative if it is light)</source>
      <translation>Contraste de densidade do preenchimento (kg/m³; negativo se for leve)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Depth at which the contrast has fallen to 37 % (m; unset: constant)</source>
      <translation>Profundidade em que o contraste cai a 37 % (m; vazio: constante)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Depth to basement in the wells (m)</source>
      <translation>Profundidade do embasamento nos poços (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Gravity over bare basement (mGal; unset: 0)</source>
      <translation>Gravidade sobre o embasamento exposto (mGal; vazio: zero, se a grade o confirmar)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Height of the grid above the ground (m; unset: any upward continuation)</source>
      <translation>Altura da grade acima do solo (m; vazio: a da continuação)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Outcrop of basement</source>
      <translation>Afloramentos do embasamento</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Wells to basement</source>
      <translation>Poços até o embasamento</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Smoothing (more for noisy data)</source>
      <translation>Suavização (mais para dados ruidosos)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Depth to basement</source>
      <translation>Profundidade do embasamento</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Predicted gravity</source>
      <translation>Gravidade prevista</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Misfit</source>
      <translation>Erro de ajuste</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/basement_depth.py" />
      <source>Gravity of the basement</source>
      <translation>Gravidade do embasamento</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Bouguer anomaly from a DEM</source>
      <translation>Anomalia Bouguer a partir de um MDE</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Bouguer, CBA, terrain correction, free-air, DEM, topography, prisms, slab, gravity, SBA, complete Bouguer correction, simple Bouguer, free air, topographic correction, Bullard, DTM</source>
      <translation>correção de terreno, ar-livre, MDE, MDT, topografia, prismas, placa, platô, gravimetria, Bouguer, CBA, terrain correction, free-air, DEM, topography, prisms, slab, gravity, SBA, correção Bouguer completa, Bouguer simples, correção topográfica, Bullard, DTM</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>The free-air anomaly less the attraction of the terrain and the sea, which leaves the changes of density underground.</source>
      <translation>A anomalia ar-livre menos a atração do terreno e do mar, o que deixa as variações de densidade em subsuperfície.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Before any other work on a gravity grid. Prisms, one for each DEM cell, give the complete anomaly; the slab gives the simple one, which is enough on plains. For an airborne survey or a satellite model, give the height of the observations.</source>
      <translation>Antes de qualquer outro trabalho com uma grade gravimétrica. Os prismas, um por célula do MDE, dão a anomalia completa; a placa dá a simples, que basta em planícies. Para um aerolevantamento ou modelo de satélite, informe a altitude das observações.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Results are in mGal; the grid is too, unless its unit says µm/s². Densities are in kg/m³. Heights are metres above sea level, negative for the sea floor.</source>
      <translation>Os resultados são em mGal; a grade também, a menos que sua unidade seja µm/s². As densidades são em kg/m³. As altitudes são em metros acima do nível do mar, negativas no fundo do mar.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>One density is used for all rock. Lakes and ice count as rock unless their beds are given. The DEM should reach well beyond the grid, and show the floor of the sea but the surface of lakes and ice. Terrain that is finer than the gravity survey resolves shows up, reversed, in the result.</source>
      <translation>Uma só densidade representa todas as rochas. Lagos e gelo contam como rocha, a menos que seus leitos sejam informados. O MDE deve ir bem além da grade e mostrar o fundo do mar, mas a superfície dos lagos e do gelo. O relevo mais fino que a resolução do levantamento gravimétrico aparece, invertido, no resultado.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Szameitat and Bongiolo (2024) for the prism layer; LaFehr (1991) for curvature.</source>
      <translation>Szameitat e Bongiolo (2024) para a camada de prismas; LaFehr (1991) para a curvatura.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Free-air anomaly or gravity disturbance</source>
      <translation>Anomalia ar-livre ou distúrbio de gravidade</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Prisms (complete Bouguer)</source>
      <translation>Prismas (Bouguer completa)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Slab (simple Bouguer)</source>
      <translation>Placa (Bouguer simples)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Sea level</source>
      <translation>Nível do mar</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>A given height</source>
      <translation>Uma altitude informada</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>The lowest elevation under the grid</source>
      <translation>A menor altitude sob a grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Ground level with the station</source>
      <translation>Terreno no nível da estação</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>No mass</source>
      <translation>Sem massa</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Datum</source>
      <translation>Nível de referência</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Given height of the datum (m)</source>
      <translation>Altitude informada do nível de referência (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Beyond the DEM</source>
      <translation>Além do MDE</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <location filename="../../algorithms/gravity/isostatic.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>Bouguer anomaly</source>
      <translation>Anomalia Bouguer</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/bouguer.py" />
      <source>Terrain effect</source>
      <translation>Efeito do terreno</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Adjust gravimeter readings</source>
      <translation>Ajustar leituras de gravímetro</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>gravity, gravimeter, Scintrex, CG-5, CG-6, Burris, LaCoste, drift correction, Earth tide, Longman, loop closure, network adjustment, base station, tare</source>
      <translation>gravimetria, gravímetro, correção de deriva, maré terrestre, fechamento de circuito, ajustamento de rede, estação base, salto, gravity, gravimeter, Scintrex, CG-5, CG-6, Burris, LaCoste, drift correction, Earth tide, Longman, loop closure, network adjustment, base station, tare</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Gravity at each station with its standard error, from a gravimeter's readings. It reads Scintrex CG-5 and CG-6 and Burris files, and plain tables. The report has the drift curves and the loop closures.</source>
      <translation>A gravidade em cada estação com seu erro padrão, a partir das leituras de um gravímetro. Lê arquivos Scintrex CG-5 e CG-6 e Burris, e tabelas simples. O relatório traz as curvas de deriva e os fechamentos dos circuitos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Before Reduce gravity stations. It drops outliers, corrects for the tide and the instrument height, and adjusts the drift and the network over all days and meters together. A plain table needs the columns station, date, time and reading, and its clock's time zone.</source>
      <translation>Antes de Reduzir estações gravimétricas. Descarta leituras discrepantes, corrige a maré e a altura do instrumento e ajusta a deriva e a rede de todos os dias e gravímetros em conjunto. Uma tabela simples precisa das colunas estação, data, hora e leitura, e do fuso horário do seu relógio.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Gravity is in mGal at the station's mark, and heights are in metres.</source>
      <translation>A gravidade é dada em mGal no marco da estação, e as alturas e altitudes em metros.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Ocean loading and air pressure are not corrected for. Drift and tares show only at repeated stations. The standard errors leave out the meter's calibration, unless its scale is estimated.</source>
      <translation>A carga oceânica e a pressão atmosférica não são corrigidas. A deriva e os saltos só aparecem nas estações repetidas. Os erros padrão não incluem a calibração do gravímetro, a menos que sua escala seja estimada.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Longman (1959) for the tide; Baarda (1968) for detecting blunders.</source>
      <translation>Longman (1959) para a maré; Baarda (1968) para detectar erros grosseiros.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>More files, of other days or meters</source>
      <translation>Mais arquivos, de outros dias ou gravímetros</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Clock's hours ahead of UTC (-3 in Brasília; unset: the file's)</source>
      <translation>Horas do relógio à frente do UTC (-3 em Brasília; vazio: as do arquivo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Vertical gradient, where a station has none of its own (mGal/m)</source>
      <translation>Gradiente vertical, onde a estação não tem o seu próprio (mGal/m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>Found from the file</source>
      <translation>Deduzido do arquivo</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Table of positions and heights, by station name</source>
      <translation>Tabela de posições e altitudes, por nome de estação</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Automatic: the meter's if it is right, or else Longman's</source>
      <translation>Automática: a do gravímetro, se estiver certa, ou então a de Longman</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Longman's: replace the meter's, or add it to a table's readings</source>
      <translation>A de Longman: substituir a do gravímetro, ou adicioná-la às leituras de uma tabela</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Add none: the readings are already corrected</source>
      <translation>Não somar nenhuma: as leituras já estão corrigidas</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Standard error of the base (mGal)</source>
      <translation>Erro padrão da base (mGal)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>More bases, as in B2=979612.34; B3=979580.1+-0.02</source>
      <translation>Mais bases, como em B2=979612.34; B3=979580.1+-0.02</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Estimate each meter's scale factor</source>
      <translation>Estimar o fator de escala de cada gravímetro</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Pause that starts a new drift curve (hours)</source>
      <translation>Pausa que inicia uma nova curva de deriva (horas)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Column of the stations' names (unset: guessed)</source>
      <translation>Coluna dos nomes das estações (vazio: deduzida)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>X or longitude column (name or number; unset: guessed)</source>
      <translation>Coluna de X ou longitude (nome ou número; vazio: deduzida)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>Y or latitude column (name or number; unset: guessed)</source>
      <translation>Coluna de Y ou latitude (nome ou número; vazio: deduzida)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Column of the stations' heights (unset: guessed)</source>
      <translation>Coluna das altitudes das estações (vazio: deduzida)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Order of the survey's dates</source>
      <translation>Ordem das datas do levantamento</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Gravimeter file</source>
      <translation>Arquivo do gravímetro</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Name of the base station</source>
      <translation>Nome da estação base</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Gravity at the base (mGal)</source>
      <translation>Gravidade na base (mGal)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>CRS of the positions</source>
      <translation>SRC das posições</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Calibration table, for counter readings</source>
      <translation>Tabela de calibração, para leituras do contador</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Earth tide</source>
      <translation>Maré terrestre</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <source>Each line numbers its own stations</source>
      <translation>Cada linha numera suas próprias estações</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Gravity stations</source>
      <translation>Estações gravimétricas</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravimeter.py" />
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>Isostatic residual</source>
      <translation>Residual isostático</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>isostasy, isostatic correction, residual, Airy, Heiskanen, root, Moho, flexure, elastic thickness, Vening Meinesz, gravity, regional</source>
      <translation>isostasia, correção isostática, raiz, flexura, espessura elástica, gravidade, isostasy, isostatic correction, residual, Airy, Heiskanen, root, Moho, flexure, elastic thickness, Vening Meinesz, gravity, regional</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>The Bouguer anomaly less the attraction of the roots that hold up the terrain. It removes the broad low over mountains and the high over oceans, and leaves crustal geology.</source>
      <translation>A anomalia Bouguer menos a atração das raízes que sustentam o relevo. Somem o baixo amplo sobre as terras altas e o alto sobre o oceano, e fica a geologia da própria crosta.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>On a regional Bouguer grid, before edge maps or modelling. Densities that are left unset are those that the anomaly was made with, if Potfield made it. Give a DEM with the sea floor that reaches 167 km or more beyond the grid. An elastic thickness spreads each load over a plate.</source>
      <translation>Em uma grade Bouguer regional, antes de mapas de bordas ou de modelagem. As densidades deixadas vazias são aquelas com que a anomalia foi feita, se o Potfield a fez. Informe um MDE com batimetria que vá 167 km ou mais além da grade. Uma espessura elástica distribui cada carga por uma placa.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>mGal. Densities are in kg/m³. The Moho's depth below sea level and the elastic thickness are in metres.</source>
      <translation>mGal. As densidades estão em kg/m³. A profundidade da Moho abaixo do nível do mar e a espessura elástica estão em metros.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>The Moho is the model's, not a measured one. Buried loads and dynamic topography remain in the residual. Beyond the DEM, the ground is taken to go on as it is along the DEM's rim.</source>
      <translation>A Moho é a do modelo, não uma medida. Cargas dentro da crosta e relevo sustentado pelo manto ficam no residual. Além do MDE, supõe-se que o terreno continue como na orla do MDE.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>Airy's model of isostasy, and the flexure of a thin elastic plate.</source>
      <translation>O modelo de isostasia de Airy e a flexura de uma placa elástica fina.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>Mantle's density less the crust's (kg/m³)</source>
      <translation>Densidade do manto menos a da crosta (kg/m³)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>Depth of the Moho under ground at sea level (m)</source>
      <translation>Profundidade da Moho sob terreno ao nível do mar (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>Outer radius of the Bouguer correction (km)</source>
      <translation>Raio externo da correção Bouguer (km)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>Elastic thickness (m; 0 for Airy's roots)</source>
      <translation>Espessura elástica (m; 0 para as raízes de Airy)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>Isostatic regional</source>
      <translation>Regional isostático</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>Depth of the Moho</source>
      <translation>Profundidade da Moho</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/isostatic.py" />
      <source>{label}; unset: as recorded, or {usual:g}</source>
      <translation>{label}; vazio: como no registro, ou {usual:g}</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Reduce gravity stations</source>
      <translation>Reduzir estações gravimétricas</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>gravity, stations, reduction, free-air, Bouguer, terrain correction, normal gravity, FAA, SBA, CBA, free air anomaly, latitude correction, theoretical gravity, Bullard</source>
      <translation>gravimetria, estações, redução, anomalia ar-livre, correção de terreno, gravidade normal, gravity, stations, reduction, free-air, Bouguer, terrain correction, normal gravity, FAA, SBA, CBA, anomalia ar livre, correção de latitude, gravidade teórica, Bullard</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Normal gravity and the free-air and simple Bouguer anomalies, as new fields of the stations. With a DEM, also the terrain correction and the complete Bouguer anomaly. Stations that disagree with their neighbours are flagged and ringed.</source>
      <translation>A gravidade normal e as anomalias ar-livre e Bouguer simples, como novos campos das estações. Com um MDE, também a correção de terreno e a anomalia Bouguer completa. As estações que discordam de suas vizinhas são marcadas e circuladas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>On stations on land, ships, lakes or ice, before gridding. The gravity must be absolute, as the adjustment of a gravimeter's readings gives it.</source>
      <translation>Em estações em terra, navios, lagos ou gelo, antes da gridagem. A gravidade deve ser absoluta, como a que resulta do ajuste das leituras de um gravímetro.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Observed gravity is in mGal or µm/s², and heights in metres above sea level. Heights above the ellipsoid need a geoid, under Advanced or as a field of the layer. The new fields are in mGal.</source>
      <translation>A gravidade observada é em mGal ou µm/s², e as altitudes, em metros acima do nível do mar. Altitudes elipsoidais precisam de um geoide, nos parâmetros avançados ou como um campo da camada. Os novos campos são em mGal.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Lakes and ice count as rock unless their thickness or bed is given, under Advanced. At sea, the Bouguer anomalies need a DEM of the sea floor or a field of depths. The terrain correction is found on the DEM's surface, and misses relief that is finer than its cells. Stations in mines, on the sea floor or in the air are not provided for. The 1930 formula belongs with gravity on the old Potsdam datum.</source>
      <translation>Lagos e gelo contam como rocha, a menos que sua espessura ou seu leito seja informado nos parâmetros avançados. No mar, as anomalias Bouguer precisam de um MDE com batimetria ou de um campo de profundidades. A correção de terreno é calculada na superfície do MDE e não capta o relevo mais fino que suas células. Estações em minas, no fundo do mar ou no ar não são contempladas. A fórmula de 1930 destina-se à gravidade no antigo datum de Potsdam.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Hinze et al. (2005); LaFehr (1991) for curvature.</source>
      <translation>Hinze et al. (2005); LaFehr (1991) para a curvatura.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>International 1930</source>
      <translation>Internacional de 1930</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Elevation model for the terrain correction (m)</source>
      <translation>Modelo de elevação para a correção de terreno (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Observed gravity</source>
      <translation>Gravidade observada</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Height above sea level (m)</source>
      <translation>Altitude acima do nível do mar (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Unit of the observed gravity</source>
      <translation>Unidade da gravidade observada</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Normal gravity</source>
      <translation>Gravidade normal</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Apply the atmospheric correction</source>
      <translation>Aplicar a correção atmosférica</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Reduced stations</source>
      <translation>Estações reduzidas</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Geoid, if the heights are above the ellipsoid (m)</source>
      <translation>Geoide, se as altitudes forem elipsoidais (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Thickness of ice under the station (m)</source>
      <translation>Espessura do gelo sob a estação (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Depth of a lake under the station (m)</source>
      <translation>Profundidade do lago sob a estação (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Depth of the sea under the station (m)</source>
      <translation>Profundidade do mar sob a estação (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/stations.py" />
      <source>Or one height of the geoid above the ellipsoid (m)</source>
      <translation>Ou uma única altura do geoide acima do elipsoide (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Gxx (east and west edges)</source>
      <translation>Gxx (bordas leste e oeste)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Gxy (corners and diagonal trends)</source>
      <translation>Gxy (cantos e direções diagonais)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Gxz (north-south axes of mass)</source>
      <translation>Gxz (eixos de massa norte-sul)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Gyy (north and south edges)</source>
      <translation>Gyy (bordas norte e sul)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Gyz (east-west axes of mass)</source>
      <translation>Gyz (eixos de massa leste-oeste)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Gzz (the bodies)</source>
      <translation>Gzz (os corpos)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Potential</source>
      <translation>Potencial</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Attraction east (gx)</source>
      <translation>Atração para leste (gx)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Attraction north (gy)</source>
      <translation>Atração para norte (gy)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Invariant I1</source>
      <translation>Invariante I1</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Invariant I2</source>
      <translation>Invariante I2</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Dimensionality ratio</source>
      <translation>Razão de dimensionalidade</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Curvature magnitude</source>
      <translation>Magnitude da curvatura</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Gravity gradient tensor</source>
      <translation>Tensor gradiente da gravidade</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>FTG, gradiometry, tensor, Eötvös, Gzz, Gxx, Gxy, invariants, curvature, gravity, AGG, full tensor, Eotvos, Gyy, Gxz, Gyz, Tzz</source>
      <translation>gradiometria, invariantes, curvatura, gravimetria, FTG, gradiometry, tensor, Eötvös, Gzz, Gxx, Gxy, invariants, curvature, gravity, AGG, tensor completo, Eotvos, Gyy, Gxz, Gyz, Tzz</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>The six gravity gradients, from one transform of a gravity grid. Gxx shows east and west edges, Gyy north and south edges, and Gxy corners and diagonal trends. Gxz and Gyz cross zero over the axes of mass, and Gzz shows the bodies themselves.</source>
      <translation>Os seis gradientes da gravidade, com uma única transformada de uma grade gravimétrica. Gxx mostra as bordas leste e oeste; Gyy, as bordas norte e sul; e Gxy, cantos e direções diagonais. Gxz e Gyz passam por zero sobre os eixos de massa, e Gzz mostra os próprios corpos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>On a Bouguer anomaly, to outline bodies or to compare with a gradiometer survey. The invariants do not depend on the axes: I1 marks all sources, I2 favours compact ones, and the dimensionality ratio runs from 0 over long bodies to 1 over compact ones. The curvature magnitude marks edges and elongated bodies.</source>
      <translation>Sobre uma anomalia Bouguer, para delinear corpos ou comparar com um levantamento gradiométrico. Os invariantes não dependem dos eixos: I1 marca todas as fontes, I2 favorece as compactas e a razão de dimensionalidade vai de 0, sobre corpos longos, a 1, sobre os compactos. A magnitude da curvatura marca bordas e corpos alongados.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>The grid is in mGal unless its unit says µm/s². Gradients and curvature: Eötvös (0.1 mGal/km), with x east, y north and z down. I1 and I2: its square and cube. gx and gy: mGal. Potential: m²/s².</source>
      <translation>A grade é em mGal, a menos que sua unidade seja µm/s². Gradientes e curvatura: Eötvös (0.1 mGal/km), com x para leste, y para norte e z para baixo. I1 e I2: seu quadrado e seu cubo. gx e gy: mGal. Potencial: m²/s².</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>The gradients add no information to the grid, and amplify its noise. The potential, gx and gy depend on the field beyond the grid, so their levels and longest wavelengths are uncertain.</source>
      <translation>Os gradientes nada contêm que a grade não tenha, e amplificam o ruído dela. O potencial, gx e gy dependem do campo além da grade; por isso, seus níveis e maiores comprimentos de onda são incertos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Santos (2016); Pedersen and Rasmussen (1990) for the invariants.</source>
      <translation>Santos (2016); Pedersen e Rasmussen (1990) para os invariantes.</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/tensor.py" />
      <source>Gravity anomaly (gz)</source>
      <translation>Anomalia gravimétrica (gz)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Elevation model (m)</source>
      <translation>Modelo de elevação (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Height of the observations (m above sea level; unset: as recorded, or on the ground)</source>
      <translation>Altitude das observações (m acima do nível do mar; vazio: como no registro, ou no solo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Rock density (kg/m³)</source>
      <translation>Densidade da rocha (kg/m³)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Outer radius of the terrain (km)</source>
      <translation>Raio externo do terreno (km)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Sea water density (kg/m³)</source>
      <translation>Densidade da água do mar (kg/m³)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Ground below sea level is dry land</source>
      <translation>O terreno abaixo do nível do mar é terra seca</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Allow for the Earth's curvature</source>
      <translation>Considerar a curvatura da Terra</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Band of the DEM</source>
      <translation>Banda do MDE</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Gap value of the DEM (if the file does not mark it)</source>
      <translation>Valor nulo do MDE (se o arquivo não o indicar)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>As the DEM shows</source>
      <translation>Como o MDE mostra</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Dry land</source>
      <translation>Terra seca</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Sea</source>
      <translation>Mar</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Bed of lakes (m above sea level)</source>
      <translation>Leito dos lagos (m acima do nível do mar)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Bed of ice (m above sea level)</source>
      <translation>Leito do gelo (m acima do nível do mar)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Closed basins below sea level</source>
      <translation>Bacias fechadas abaixo do nível do mar</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Lake water density (kg/m³)</source>
      <translation>Densidade da água dos lagos (kg/m³)</translation>
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain.py" />
      <source>Ice density (kg/m³)</source>
      <translation>Densidade do gelo (kg/m³)</translation>
    </message>
    <message>
      <location filename="../../algorithms/grids.py" />
      <source>The survey is assumed to be at one height. Gaps remain gaps.</source>
      <translation>O levantamento é considerado horizontal. As lacunas ficam fora do resultado.</translation>
    </message>
    <message>
      <location filename="../../algorithms/grids.py" />
      <source>Unit of the grid, such as nT or mGal (overrides the file's)</source>
      <translation>Unidade da grade, como nT ou mGal (prevalece sobre a do arquivo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/grids.py" />
      <source>Gravity or magnetic grid</source>
      <translation>Grade gravimétrica ou magnética</translation>
    </message>
    <message>
      <location filename="../../algorithms/grids.py" />
      <location filename="../../algorithms/help_pages.py" />
      <location filename="../../algorithms/surveys/import_grid.py" />
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <location filename="../../algorithms/grids.py" />
      <source>Gap value (if the file does not mark it)</source>
      <translation>Valor nulo (se o arquivo não o indicar)</translation>
    </message>
    <message>
      <location filename="../../algorithms/grids.py" />
      <location filename="../../potfield_qgis/desktop/filter_preview/grid_chooser.py" />
      <source>Keep cells that look like undeclared nodata (KEEP_ALL)</source>
      <translation>Manter células que parecem valores nulos ou preenchimento (KEEP_ALL)</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Name in scripts</source>
      <translation>Nome em scripts</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Label in the dialog</source>
      <translation>Rótulo no diálogo</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Default</source>
      <translation>Padrão</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Inputs</source>
      <translation>Entradas</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Advanced inputs</source>
      <translation>Entradas avançadas</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Outputs</source>
      <translation>Saídas</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Raster layer</source>
      <translation>Camada raster</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Vector layer</source>
      <translation>Camada vetorial</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>File</source>
      <translation>Arquivo</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>CRS, such as EPSG:31982</source>
      <translation>SRC, como EPSG:31982</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>West, east, south, north</source>
      <translation>Oeste, leste, sul, norte</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Name of a field</source>
      <translation>Nome de um campo</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>One or more layers</source>
      <translation>Uma ou mais camadas</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Number</source>
      <translation>Número</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Text</source>
      <translation>Texto</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>One or more files</source>
      <translation>Um ou mais arquivos</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Whole number</source>
      <translation>Número inteiro</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>optional</source>
      <translation>opcional</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>required</source>
      <translation>obrigatório</translation>
    </message>
    <message>
      <location filename="../../algorithms/help_pages.py" />
      <source>Manual (in English)</source>
      <translation>Manual (em inglês)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/depth_parameters.py" />
      <source>Largest error kept (% of the depth below the sensor)</source>
      <translation>Maior erro aceito (% da profundidade abaixo do sensor)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/depth_parameters.py" />
      <source>Upward continuation against noise (m; unset: from the noise)</source>
      <translation>Continuar para cima antes, para atenuar o ruído (m; vazio: conforme o ruído)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/depth_parameters.py" />
      <source>Flight height, to take off the depths (m)</source>
      <translation>Altura de voo, a descontar das profundidades (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/depth_parameters.py" />
      <source>Depths</source>
      <translation>Profundidades</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/euler.py" />
      <source>Euler deconvolution</source>
      <translation>Deconvolução de Euler</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/euler.py" />
      <source>Euler, deconvolution, depth to source, structural index, basement, SI, 3D Euler solutions, depth estimation</source>
      <translation>deconvolução, profundidade das fontes, índice estrutural, embasamento, Euler, deconvolution, depth to source, structural index, basement, SI, soluções de Euler 3D, estimativa de profundidade</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/euler.py" />
      <source>The places and depths of sources, as points. Each comes from a moving window, and only well-constrained ones near their window's centre are kept.</source>
      <translation>As posições e profundidades das fontes, como pontos. Cada solução vem de uma janela móvel, e só ficam as bem determinadas e próximas do centro da sua janela.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/euler.py" />
      <source>For depths to sources of a known shape; magnetic data need not be reduced to the pole. The structural index for magnetic data is 0 for a contact, 1 for a dyke or a sill's edge, 2 for a pipe and 3 for a compact body. For gravity it is one less: 0 for a dyke or a small step, 1 for a pipe and 2 for a compact body.</source>
      <translation>Para a profundidade de fontes de forma conhecida; os dados magnéticos não precisam estar reduzidos ao polo. Em dados magnéticos, o índice estrutural é 0 para contato, 1 para dique ou borda de soleira, 2 para cilindro vertical e 3 para corpo compacto. Em gravimetria, é um a menos: 0 para dique ou pequeno degrau, 1 para cilindro vertical e 2 para corpo compacto.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/euler.py" />
      <source>depth is in metres below the sensor, less the flight height if you give one. depth_err is its standard error in metres: two depths in three lie within it.</source>
      <translation>depth é dado em metros abaixo do sensor, menos a altura de voo, se você a informar. depth_err é o seu erro padrão em metros: duas em cada três profundidades ficam dentro dele.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/euler.py" />
      <source>An index that is too high gives depths that are too great, and depth_err does not show it. Depths are to the top of a contact, dyke or pipe, and to the centre of a compact body. A window should hold one anomaly, and finds sources down to twice its width.</source>
      <translation>Um índice alto demais dá profundidades grandes demais, e depth_err não revela isso. As profundidades são as do topo de um contato, dique ou cilindro vertical, e as do centro de um corpo compacto. A janela deve conter uma só anomalia e encontra fontes até o dobro da sua largura.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/euler.py" />
      <source>Thompson (1982); Reid et al. (1990).</source>
      <translation>Thompson (1982); Reid et al. (1990).</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/euler.py" />
      <source>Structural index (magnetic: 0 contact, 1 dyke, 2 pipe, 3 sphere; gravity: 1 less)</source>
      <translation>Índice estrutural (magnético: 0 contato, 1 dique, 2 cilindro vertical, 3 esfera; gravimétrico: 1 a menos)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/euler.py" />
      <source>Window's width (m; unset: from the spectrum)</source>
      <translation>Largura da janela (m; vazio: conforme o espectro)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Forward model of prisms and spheres</source>
      <translation>Modelagem direta de prismas e esferas</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>forward model, synthetic, prism, sphere, density, susceptibility, remanence, modelling, modeling, simulation, gravity, magnetic</source>
      <translation>modelo direto, sintético, prisma, esfera, densidade, suscetibilidade, remanência, forward model, synthetic, prism, sphere, density, susceptibility, remanence, modelagem, simulação, gravidade, magnético</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>The gravity and total-field anomalies of bodies that you draw. A polygon is a prism with upright sides, and a point is a sphere that reaches from its top to its bottom.</source>
      <translation>As anomalias gravimétrica e de campo total dos corpos que você desenhar. Um polígono é um prisma de lados verticais, e um ponto é uma esfera que vai do seu topo à sua base.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>To test an interpretation against the survey, or to see what a filter does to known bodies. The cells are those of a template raster, or cover an extent, or else the bodies and their surroundings.</source>
      <translation>Para testar uma interpretação contra o levantamento, ou ver o efeito de um filtro sobre corpos conhecidos. As células são as de um raster de referência, ou cobrem uma extensão, ou então os corpos e seus arredores.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>mGal and nT. Depths are metres below level ground. Density and susceptibility are contrasts with the surrounding rock, in kg/m³ and SI; remanence is in A/m. A unit in a field's name, as in top_ft or density_gcc, is converted.</source>
      <translation>mGal e nT. As profundidades são em metros abaixo de um terreno plano. Densidade e suscetibilidade são contrastes com a rocha encaixante, em kg/m³ e SI; a remanência é em A/m. Uma unidade no nome de um campo, como em top_ft ou density_gcc, é convertida.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>The survey is level and above all bodies. Bodies that overlap add up. Self-demagnetization is ignored, which overstates a body of 0.1 SI by about 3 %, and stronger ones by more.</source>
      <translation>O levantamento é horizontal e fica acima de todos os corpos. Corpos sobrepostos se somam. A autodesmagnetização é ignorada, o que superestima em cerca de 3 % um corpo de 0.1 SI, e ainda mais os de maior suscetibilidade.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Plouff (1976); Blakely (1996).</source>
      <translation>Plouff (1976); Blakely (1996).</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Bodies (polygons or points)</source>
      <translation>Corpos (polígonos ou pontos)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Depth to the top (m)</source>
      <translation>Profundidade do topo (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Depth to the bottom (m)</source>
      <translation>Profundidade da base (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <location filename="../../algorithms/magnetics/pseudogravity.py" />
      <source>Density contrast (kg/m³)</source>
      <translation>Contraste de densidade (kg/m³)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Susceptibility contrast (SI)</source>
      <translation>Contraste de suscetibilidade (SI)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Flight height above the ground (m)</source>
      <translation>Altura de voo acima do solo (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Raster whose cells to use</source>
      <translation>Raster que define as células</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Extent (without a raster)</source>
      <translation>Extensão (sem raster)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Cell size (m; without a raster)</source>
      <translation>Tamanho da célula (m; sem raster)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Unit of the densities</source>
      <translation>Unidade das densidades</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Unit of the susceptibilities</source>
      <translation>Unidade das suscetibilidades</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Remanence (A/m)</source>
      <translation>Remanência (A/m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Remanence inclination (degrees; unset: the field's)</source>
      <translation>Inclinação da remanência (graus; vazio: a do campo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Remanence declination (degrees; unset: the field's)</source>
      <translation>Declinação da remanência (graus; vazio: a do campo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Noise (mGal, standard deviation)</source>
      <translation>Ruído (mGal, desvio padrão)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Noise (nT, standard deviation)</source>
      <translation>Ruído (nT, desvio padrão)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Seed of the noise</source>
      <translation>Semente do ruído</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Total-field anomaly</source>
      <translation>Anomalia de campo total</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>As the field's name says, or else {unit}</source>
      <translation>Como diz o nome do campo, ou então {unit}</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>No output was asked for; choose gravity, magnetic or both.</source>
      <translation>Nenhuma saída foi pedida; escolha a gravimétrica, a magnética ou ambas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>Gravity needs a density; choose its field, or skip the gravity output.</source>
      <translation>A gravidade requer uma densidade; escolha o campo dela ou ignore a saída gravimétrica.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>The total field needs a susceptibility or a remanence; choose its field, or skip that output.</source>
      <translation>O campo total requer suscetibilidade ou remanência; escolha o campo correspondente ou ignore essa saída.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>The bodies have no property; choose a field for density, susceptibility or both.</source>
      <translation>Os corpos não têm nenhuma propriedade; escolha um campo para a densidade, a suscetibilidade ou ambas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>No density was given, so only the total field is modelled.</source>
      <translation>Nenhuma densidade foi informada; só o campo total é modelado.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/forward_model.py" />
      <source>No susceptibility or remanence was given, so only gravity is modelled.</source>
      <translation>Nem suscetibilidade nem remanência foram informadas; só a gravidade é modelada.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <source>Radial power spectrum and depths</source>
      <translation>Espectro de potência radial e profundidades</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <source>power spectrum, radially averaged, RAPS, spectral depth, Spector and Grant, noise, FFT, Fourier, spectral analysis, energy spectrum, depth estimation</source>
      <translation>espectro de potência, média radial, profundidade espectral, ruído, power spectrum, radially averaged, RAPS, spectral depth, Spector and Grant, noise, FFT, Fourier, análise espectral, espectro de energia, estimativa de profundidade</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <source>The grid's power against wavenumber, as a plot and a table. The slope of each straight segment gives the mean depth of a group of sources.</source>
      <translation>A potência da grade em função do número de onda, em gráfico e tabela. A declividade de cada trecho retilíneo dá a profundidade média de um grupo de fontes.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <source>To see how deep the sources lie and where noise takes over, and to choose the wavelengths of a band pass. Up to three segments are found, or you can give their ends.</source>
      <translation>Para ver a profundidade das fontes e onde o ruído predomina, e escolher os comprimentos de onda de um passa-banda. São encontrados até três trechos, ou você pode informar os extremos deles.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <source>Depths are metres below the sensor. Power is in the grid's unit squared, scaled so that white noise gives its variance.</source>
      <translation>As profundidades são em metros abaixo do sensor. A potência é na unidade da grade ao quadrado, em escala tal que o ruído branco dá a sua variância.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <source>Wide bodies steepen the spectrum, so depths are upper limits; an exponent near 3 corrects for fractal magnetization. The grid should be ten times as wide as the depth.</source>
      <translation>Corpos largos tornam o espectro mais íngreme; por isso, as profundidades são limites superiores. Um expoente próximo de 3 corrige a magnetização fractal. A largura da grade deve ser dez vezes a profundidade.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <source>Spector and Grant (1970); Fedi et al. (1997).</source>
      <translation>Spector e Grant (1970); Fedi et al. (1997).</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <source>Depth from the first segment (m)</source>
      <translation>Profundidade do primeiro trecho (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <source>Depth from the last segment (m)</source>
      <translation>Profundidade do último trecho (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <source>Wavelengths between which to fit lines (m, such as 5000, 800, 200)</source>
      <translation>Comprimentos de onda entre os quais ajustar retas (m, como 5000, 800, 200)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <source>Fractal exponent of the sources (0: none)</source>
      <translation>Expoente do espectro das próprias fontes (0: nenhum)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <location filename="../../algorithms/maps/profile.py" />
      <source>Plot</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/spectrum.py" />
      <location filename="../../algorithms/maps/profile.py" />
      <source>Table</source>
      <translation>Tabela</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/tilt_depth.py" />
      <source>Tilt depth</source>
      <translation>Profundidade pela ISA (tilt-depth)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/tilt_depth.py" />
      <source>tilt depth, TDR, depth to source, contacts, basement, zero contour, tilt-depth, Salem, depth estimation</source>
      <translation>ISA, inclinação do sinal analítico, profundidade das fontes, contatos, embasamento, curva zero, tilt depth, TDR, depth to source, contacts, basement, zero contour, tilt-depth, Salem, estimativa de profundidade</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/tilt_depth.py" />
      <source>The depth to the top of contacts, as points along the tilt's zero contour. The deeper the contact, the more slowly the tilt rises across it.</source>
      <translation>A profundidade do topo dos contatos, como pontos ao longo da curva zero da inclinação do sinal analítico (ISA). Quanto mais profundo o contato, mais devagar a ISA cresce através dele.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/tilt_depth.py" />
      <source>For a quick map of the depth to basement, with no index or window to choose. Give it the field itself, and not its tilt.</source>
      <translation>Para um mapa rápido da profundidade do embasamento, sem índice nem janela a escolher. Forneça o próprio campo, e não a sua ISA.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/tilt_depth.py" />
      <source>depth is in metres below the sensor, less the flight height if you give one. depth_err is half the difference between the contact's two sides, in metres, and at least a tenth of a cell. It also allows for what lies unseen between flight lines.</source>
      <translation>depth é a profundidade em metros abaixo do sensor, menos a altura de voo, se informada. depth_err é metade da diferença entre os dois lados do contato, em metros, e no mínimo um décimo de célula. Também leva em conta o que não foi medido entre as linhas de voo.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/tilt_depth.py" />
      <source>It needs gravity, or magnetic data reduced to the pole and free of remanence. It takes each source as an upright contact that reaches far down. A thin sheet or a compact body comes out at about half its depth, and a pipe too deep.</source>
      <translation>Requer dados gravimétricos, ou magnéticos reduzidos ao polo e sem remanência. Trata cada fonte como um contato vertical de grande extensão em profundidade. Uma lâmina delgada ou um corpo compacto aparece com cerca de metade da sua profundidade, e um cilindro vertical, profundo demais.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/tilt_depth.py" />
      <source>Salem et al. (2007).</source>
      <translation>Salem et al. (2007).</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/tilt_depth.py" />
      <source>Gravity if its unit says so, else magnetic</source>
      <translation>Gravimetria, se a unidade indicar; senão, magnetometria</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/tilt_depth.py" />
      <source>Magnetic, reduced to the pole</source>
      <translation>Magnetometria, reduzida ao polo</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/tilt_depth.py" />
      <source>Pole-reduced magnetic or gravity grid</source>
      <translation>Grade magnética reduzida ao polo ou gravimétrica</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/tilt_depth.py" />
      <source>Kind of data</source>
      <translation>Tipo de dado</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>Trace contacts</source>
      <translation>Traçar contatos</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>contacts, edges, faults, lineaments, worms, multiscale, ridges, maxima, TAHG, worming, edge detection, boundary analysis, maxspots, structures</source>
      <translation>contatos, bordas, falhas, lineamentos, multiescala, cristas, máximos, ISA-GHT, contacts, edges, faults, lineaments, worms, multiscale, ridges, maxima, TAHG, detecção de bordas, análise de limites, maxspots, estruturas</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>Lines along the edges of bodies. They follow the ridges of the horizontal gradient or of TAHG, with the field's high side on their right.</source>
      <translation>Linhas ao longo das bordas dos corpos. Elas seguem as cristas do gradiente horizontal total ou do TAHG, com o lado alto do campo à direita.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>To draft contacts and faults. Give it the field itself, and not an edge map. TAHG adds the weak and deep edges. A list of heights gives multiscale edges (worms): major contacts persist to great heights, and move down dip.</source>
      <translation>Para esboçar contatos e falhas. Forneça o próprio campo, e não um mapa de bordas. O TAHG acrescenta as bordas fracas e profundas. Uma lista de alturas dá bordas multiescala (worms): os contatos principais persistem até grandes alturas e migram no sentido do mergulho.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>strength is the mean horizontal gradient in the grid's unit per metre. length and the height above the survey are in metres, and strike in degrees from true north. straight runs from 1 for a straight line to 0 for a ring, whose strike means nothing.</source>
      <translation>strength é o gradiente horizontal médio, na unidade da grade por metro. length e height, a altura acima do levantamento, são em metros, e strike, em graus a partir do norte verdadeiro. straight vai de 1, para uma reta, a 0, para um anel, cuja direção nada significa.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>It needs gravity, or magnetic data reduced to the pole and free of remanence. Lines lie down dip of a sloping contact, round off corners, and draw a body that is narrower than its depth too wide. Stripes along flight lines are traced too.</source>
      <translation>Requer dados gravimétricos, ou magnéticos reduzidos ao polo e sem remanência. As linhas se deslocam no sentido do mergulho de um contato inclinado, arredondam os cantos e alargam demais um corpo mais estreito que a sua profundidade. As estrias ao longo das linhas de voo também são traçadas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>Cordell and Grauch (1985); Ferreira et al. (2013); Archibald et al. (1999).</source>
      <translation>Cordell e Grauch (1985); Ferreira et al. (2013); Archibald et al. (1999).</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>Heights for multiscale edges (m, such as 0, 100, 200, 400)</source>
      <translation>Alturas para bordas multiescala (m, como 0, 100, 200, 400)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>Least strength (% of the strong edges; unset: 5, or 1 for TAHG)</source>
      <translation>Intensidade mínima (% das bordas fortes; vazio: 5, ou 1 para TAHG)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>Shortest line (m; unset: ten times the smoothing)</source>
      <translation>Comprimento mínimo da linha (m; vazio: dez vezes a suavização)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>Least smoothing (m; unset: from the noise)</source>
      <translation>Suavização mínima (m; vazio: conforme o ruído)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>Gravity or pole-reduced magnetic grid</source>
      <translation>Grade gravimétrica ou magnética reduzida ao polo</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>Ridges to trace</source>
      <translation>Cristas a traçar</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>Horizontal gradient (main contacts)</source>
      <translation>Gradiente horizontal total (contatos principais)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>TAHG (weak contacts too)</source>
      <translation>TAHG (também contatos fracos)</translation>
    </message>
    <message>
      <location filename="../../algorithms/interpretation/trace_edges.py" />
      <source>Contacts</source>
      <translation>Contatos</translation>
    </message>
    <message>
      <location filename="../../algorithms/layers.py" />
      <source>All files</source>
      <translation>Todos os arquivos</translation>
    </message>
    <message>
      <location filename="../../algorithms/layers.py" />
      <source>{kind} files (*.{extension})</source>
      <translation>Arquivos {kind} (*.{extension})</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Correct magnetic readings</source>
      <translation>Corrigir leituras magnéticas</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>magnetic, diurnal, base station, despike, spikes, lag, parallax, heading, IGRF, diurnal correction, daily variation, despiking, IGRF removal, magnetometer, drone, UAV, observatory, IAGA-2002, INTERMAGNET, G-856, GSM-19</source>
      <translation>magnetometria, variação diurna, estação base, picos espúrios, defasagem, paralaxe, rumo, magnetic, diurnal, base station, despike, spikes, lag, parallax, heading, IGRF, correção diurna, remoção do IGRF, magnetômetro, drone, UAV, VANT, observatório, observatory, IAGA-2002, INTERMAGNET, G-856, GSM-19</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Magnetic readings less their spikes, the diurnal variation, the lag, the heading error and the IGRF. Each correction is optional and gets its own field, and the field named corrected is the reading less all of them.</source>
      <translation>As leituras magnéticas menos os picos espúrios, a variação diurna, a defasagem, o erro de rumo e o IGRF. Cada correção é opcional e recebe o seu próprio campo, e o campo corrected é a leitura menos todas elas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>On raw ground, drone, marine or airborne readings in the order of recording, before levelling and gridding. Check in the log how the dates and times were read.</source>
      <translation>Em leituras brutas terrestres, de drone, marinhas ou aéreas, na ordem de aquisição, antes do nivelamento e da gridagem. Confira no log como as datas e as horas foram lidas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Readings and corrections are in nT, and heights in metres. The lag is positive when the sensor trails its recorded position.</source>
      <translation>Leituras e correções em nT, e altitudes em metros. A defasagem é positiva quando o sensor vem atrás da posição registrada.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>A reading outside the base record is NULL, and so is one in a turn if a lag or a heading error is applied. A source shallower than two sample intervals may be mistaken for a spike. An estimated lag or heading error is applied only if it exceeds its uncertainty.</source>
      <translation>Uma leitura fora do registro da base fica NULL, assim como uma leitura em curva quando se aplica defasagem ou erro de rumo. Uma anomalia cuja fonte está a menos de dois passos entre leituras pode ser tomada por um pico espúrio. Uma estimativa só é aplicada se os dados excluírem o zero.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>IGRF-14 (IAGA 2024).</source>
      <translation>IGRF-14 (IAGA 2024).</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Lag that was applied</source>
      <translation>Defasagem aplicada</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Heading error that was applied</source>
      <translation>Erro de rumo aplicado</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Base station file, for the diurnal correction</source>
      <translation>Arquivo da estação base, para a correção diurna</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Base's column of the field (unset: guessed)</source>
      <translation>Coluna do campo na base (vazio: deduzida)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Sensor's height above sea level, for the IGRF (m; unset: 0)</source>
      <translation>Altitude do sensor, para o IGRF (m; vazio: 0)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Heading error by azimuth (nT; as in 0=1.5; 90=0.4; 180=-1.5; 270=-0.4)</source>
      <translation>Erro de rumo por azimute (nT; como em 0=1.5; 90=0.4; 180=-1.5; 270=-0.4)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Base's undisturbed level (nT; unset: its median)</source>
      <translation>Nível não perturbado da base (nT; vazio: a sua mediana)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Longest gap in the base record to bridge (s; unset: from its interval)</source>
      <translation>Maior lacuna a interpolar no registro da base (s; vazio: conforme o intervalo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Leave them NULL</source>
      <translation>Deixá-las NULL</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Bridge the spike</source>
      <translation>Interpolar sobre o pico</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Subtract the spike too</source>
      <translation>Subtrair também o pico</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Base's clock less the survey's (s)</source>
      <translation>Relógio da base menos o do levantamento (s)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Readings taken during a spike at the base</source>
      <translation>Leituras feitas durante um pico espúrio na base</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Least height of a spike (nT)</source>
      <translation>Amplitude mínima de um pico espúrio (nT)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Known lag (positive: the sensor trails)</source>
      <translation>Defasagem conhecida (positiva: o sensor vem atrás)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Unit of the lag</source>
      <translation>Unidade da defasagem</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <location filename="../../algorithms/survey_input.py" />
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <location filename="../../algorithms/lines/level_lines.py" />
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <location filename="../../algorithms/surveys/export_survey.py" />
      <location filename="../../algorithms/surveys/gridding_parameters.py" />
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>Survey points</source>
      <translation>Pontos do levantamento</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Measured field (nT)</source>
      <translation>Campo medido (nT)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>More files of the same base station</source>
      <translation>Mais arquivos da mesma estação base</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Remove spikes</source>
      <translation>Remover picos espúrios</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Estimate and remove the lag</source>
      <translation>Estimar e remover a defasagem</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Estimate and remove the heading error</source>
      <translation>Estimar e remover o erro de rumo</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Subtract the IGRF</source>
      <translation>Subtrair o IGRF</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Survey's first date, if it has no dates (as in 1995-06-30)</source>
      <translation>Primeira data do levantamento, se ele não tiver datas (como em 1995-06-30)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Corrected readings</source>
      <translation>Leituras corrigidas</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>From the data</source>
      <translation>Conforme os dados</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Survey's dates (unset: guessed)</source>
      <translation>Datas do levantamento (vazio: deduzidas)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Survey's times (unset: guessed)</source>
      <translation>Horas do levantamento (vazio: deduzidas)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Survey's times, if they are numbers</source>
      <translation>Horas do levantamento, se forem números</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Base's column of dates (unset: guessed)</source>
      <translation>Coluna de datas da base (vazio: deduzida)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Base's column of times (unset: guessed)</source>
      <translation>Coluna de horas da base (vazio: deduzida)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Order of the base's dates</source>
      <translation>Ordem das datas da base</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Base's times, if they are numbers</source>
      <translation>Horas da base, se forem números</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/correct_lines.py" />
      <source>Base's first date, if it has no dates (as in 1995-06-30)</source>
      <translation>Primeira data da base, se ela não tiver datas (como em 1995-06-30)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>Level lines</source>
      <translation>Nivelar linhas</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>levelling, leveling, tie lines, crossings, crossovers, intersections, mis-tie, drift, x2sys, tie-line, tieline, mistie, cross-over</source>
      <translation>nivelamento, linhas de controle, cruzamentos, erro de cruzamento, deriva, levelling, leveling, tie lines, crossings, crossovers, intersections, mis-tie, drift, x2sys</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>The readings with each line's offset and smooth drift taken out, in the field levelled. The crossings show the mis-ties before and after.</source>
      <translation>As leituras sem o desnível e a deriva suave de cada linha, no campo levelled. Os cruzamentos mostram os erros antes e depois.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>After Correct magnetic readings, and before Grid points. Crossings on steep gradients, and outliers, get less weight. The mis-ties decide how much drift is taken out, so a survey that is level stays as it is.</source>
      <translation>Depois de Corrigir leituras magnéticas e antes de Interpolar pontos em grade. Os cruzamentos onde o campo é abrupto ou irregular pesam menos, assim como os discrepantes. Os erros de cruzamento decidem quanta deriva é retirada, de modo que um levantamento nivelado fica como está.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>The field's own. A mis-tie is the line less the tie.</source>
      <translation>As do próprio campo. O erro de cruzamento é a linha de voo menos a de controle.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>A line with no crossing keeps its values. Errors shorter than the distance between ties are left for Microlevel. A smooth error that lines and ties share cannot be detected. A step where two blocks meet end to end is only spread out.</source>
      <translation>Uma linha sem cruzamento mantém os seus valores. Erros mais curtos que a distância entre as linhas de controle ficam para Micronivelar. Os cruzamentos não revelam uma superfície suave somada por igual a todas as linhas. Um degrau onde dois blocos se encontram pelas pontas é apenas distribuído.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>Robust least squares, with variances by marginal likelihood (MacKay 1992).</source>
      <translation>Mínimos quadrados robustos, com variâncias por verossimilhança marginal (MacKay 1992).</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>Number of crossings</source>
      <translation>Número de cruzamentos</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>Median mis-tie before</source>
      <translation>Erro de cruzamento mediano antes</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>Median mis-tie after</source>
      <translation>Erro de cruzamento mediano depois</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>Name of the levelled field</source>
      <translation>Nome do campo nivelado</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>Field to level</source>
      <translation>Campo a nivelar</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>Refuse a survey that cannot be levelled</source>
      <translation>Recusar um levantamento que não possa ser nivelado</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>Spread out a step where two blocks meet</source>
      <translation>Distribuir o degrau onde dois blocos se encontram</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>Levelled points</source>
      <translation>Pontos nivelados</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/level_lines.py" />
      <source>Crossings</source>
      <translation>Cruzamentos</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>Microlevel (remove corrugation)</source>
      <translation>Micronivelar (remover corrugação)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>microlevelling, decorrugation, destripe, stripes, flight lines, level errors, microleveling, micro-levelling, micro-leveling, decorrugate, destriping, line noise</source>
      <translation>micronivelamento, decorrugação, estrias, linhas de voo, erros de nivelamento, microlevelling, decorrugation, destripe, stripes, flight lines, level errors, micro-nivelamento, ruído de linha</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>The grid without the stripes that small level errors draw along the flight lines. What was removed can be written too: it should show stripes and no geology.</source>
      <translation>A grade sem as estrias que pequenos erros de nivelamento desenham ao longo das linhas de voo. O que foi removido também pode ser gravado: deve mostrar estrias e nenhuma geologia.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>After tie-line levelling and gridding, and before derivatives, which magnify the stripes. A grid that Potfield made has its lines on record. For another, give their spacing and azimuth; otherwise they are estimated, and faint stripes are left unchanged.</source>
      <translation>Depois do nivelamento e da gridagem, e antes das derivadas, que ampliam as estrias. Uma grade feita pelo Potfield conhece as suas linhas. Para outra, informe o espaçamento e o azimute; do contrário eles são estimados, e estrias fracas ficam inalteradas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>The grid's own. The spacing is in metres and the azimuth from true north.</source>
      <translation>As da própria grade. O espaçamento é em metros, e o azimute parte do norte verdadeiro.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>A dyke that runs along the lines stays only if it is much stronger than the stripes round it. So does a lone bad line, unless you give its size as the largest stripe; give that too where a swarm of dykes follows the lines. Errors broader than eight line spacings stay, and lines must be straight and parallel: treat blocks of other headings, and ties, in runs of their own.</source>
      <translation>Um dique paralelo às linhas só permanece se for muito mais forte que as estrias ao redor. O mesmo vale para uma linha ruim isolada, a menos que a sua amplitude seja informada como a maior estria; informe-a também onde um enxame de diques segue as linhas. Erros mais largos que oito espaçamentos permanecem, e as linhas devem ser retas e paralelas: trate em separado os blocos de outros rumos e as linhas de controle.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>A Wiener estimate along each line, weighted by the local strength of the geology.</source>
      <translation>Uma estimativa de Wiener ao longo de cada linha, ponderada pela intensidade local da geologia.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>Azimuth of the lines (degrees from true north; unset: from the grid)</source>
      <translation>Azimute das linhas (graus a partir do norte verdadeiro; vazio: obtido da grade)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>Largest stripe to remove (the grid's unit; unset: from the stripes nearby)</source>
      <translation>Maior estria a remover (unidade da grade; vazio: conforme as estrias próximas)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>Correlation length of the errors along a line (m; unset: {count} spacings)</source>
      <translation>Distância em que o erro de uma linha pouco muda (m; vazio: {count} espaçamentos)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>Line spacing (m; unset: from the grid)</source>
      <translation>Espaçamento entre linhas (m; vazio: obtido da grade)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>Microlevelled grid</source>
      <translation>Grade micronivelada</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/microlevel.py" />
      <source>Corrugation that was removed</source>
      <translation>Corrugação removida</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <source>Stacked profiles</source>
      <translation>Perfis rebatidos</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <source>stacked profiles, wiggle, profile map, flight lines, traverses, lobes</source>
      <translation>perfis rebatidos, perfis empilhados, mapa de perfis, linhas de voo, stacked profiles, wiggle, profile map, flight lines, traverses, lobes</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <source>A field drawn as a profile along each line, red above a base value and blue below it. Highs point to the same side on all parallel lines, whichever way they were flown.</source>
      <translation>Um campo desenhado como perfil ao longo de cada linha, em vermelho acima de um valor de base e em azul abaixo dele. Os altos apontam para o mesmo lado em todas as linhas paralelas, seja qual for o sentido do voo.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <source>To see the detail that a grid smooths away, to follow a narrow anomaly from line to line, and to find noisy or badly levelled lines.</source>
      <translation>Para ver o detalhe que uma grade suaviza, seguir uma anomalia estreita de linha em linha e achar linhas ruidosas ou mal niveladas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <source>The scale is in the field's units for each metre off the line, and the legend states it. A larger number gives flatter profiles.</source>
      <translation>A escala é dada em unidades do campo por metro de afastamento da linha, e a legenda a informa. Um número maior dá perfis mais achatados.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <source>Strong anomalies overlap the next lines. A profile is broken at gaps and masked rows, and turns are not drawn. Points in degrees are drawn in a projected CRS.</source>
      <translation>Anomalias fortes se sobrepõem às linhas vizinhas. O perfil é interrompido em lacunas e registros mascarados, e as curvas não são desenhadas. Pontos em graus são desenhados em um SRC projetado.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <source>The usual profile map of airborne surveys.</source>
      <translation>O mapa de perfis usual dos aerolevantamentos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <source>Scale (units per metre)</source>
      <translation>Escala (unidades por metro)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <source>Base value</source>
      <translation>Valor de base</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <source>Scale (units per metre; unset: from the data)</source>
      <translation>Escala (unidades por metro; vazio: conforme os dados)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <source>Base value (unset: zero for an anomaly, or else the median)</source>
      <translation>Valor de base (vazio: zero para uma anomalia, ou então a mediana)</translation>
    </message>
    <message>
      <location filename="../../algorithms/lines/stacked_profiles.py" />
      <source>Field to draw</source>
      <translation>Campo a desenhar</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/change_direction.py" />
      <source>Change the field's direction</source>
      <translation>Mudar a direção do campo</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/change_direction.py" />
      <source>phase transform, inclination, declination, magnetization, TMI, magnetic, magnetisation, phase transformation</source>
      <translation>transformação de fase, inclinação, declinação, magnetização, CMA, magnetometria, phase transform, inclination, declination, magnetization, TMI, magnetic</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/change_direction.py" />
      <source>The magnetic anomaly that the same sources would give under other directions.</source>
      <translation>A anomalia magnética que as mesmas fontes produziriam sob outras direções.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/change_direction.py" />
      <source>To match surveys from different places or dates, or to see how an anomaly would look with or without remanence.</source>
      <translation>Para compatibilizar levantamentos de locais ou datas diferentes, ou ver como ficaria uma anomalia com ou sem remanência.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/change_direction.py" />
      <location filename="../../algorithms/magnetics/reduce_to_equator.py" />
      <location filename="../../algorithms/magnetics/reduce_to_pole.py" />
      <source>nT. Inclination is positive down, and declination east of true north.</source>
      <translation>nT. A inclinação é positiva para baixo, e a declinação, a leste do norte verdadeiro.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/change_direction.py" />
      <source>The strength of the magnetization stays the same. From a low inclination it is as unstable as a reduction to the pole, and uses the same methods.</source>
      <translation>A intensidade da magnetização não muda. Sair de uma inclinação baixa é tão difícil quanto reduzir ao polo, e usa os mesmos métodos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/change_direction.py" />
      <source>New magnetization inclination (degrees; unset: along the new field)</source>
      <translation>Nova inclinação da magnetização (graus; vazio: a do novo campo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/change_direction.py" />
      <source>New magnetization declination (degrees; unset: along the new field)</source>
      <translation>Nova declinação da magnetização (graus; vazio: a do novo campo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/change_direction.py" />
      <source>New inclination (degrees)</source>
      <translation>Nova inclinação (graus)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/change_direction.py" />
      <source>New declination (degrees)</source>
      <translation>Nova declinação (graus)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/change_direction.py" />
      <source>Changed direction</source>
      <translation>Campo na nova direção</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/field_parameters.py" />
      <source>Survey date or year (as in 1995-06-30; or give the field below)</source>
      <translation>Data ou ano do levantamento (como 1995-06-30; ou informe o campo abaixo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/field_parameters.py" />
      <source>Field inclination (degrees, positive down)</source>
      <translation>Inclinação do campo (graus, positiva para baixo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/field_parameters.py" />
      <source>Field declination (degrees east of true north)</source>
      <translation>Declinação do campo (graus a leste do norte verdadeiro)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/field_parameters.py" />
      <source>Field intensity (nT)</source>
      <translation>Intensidade do campo (nT)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/field_parameters.py" />
      <source>Magnetization inclination (degrees; unset: along the field)</source>
      <translation>Inclinação da magnetização (graus; vazio: a do campo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/field_parameters.py" />
      <source>Magnetization declination (degrees; unset: along the field)</source>
      <translation>Declinação da magnetização (graus; vazio: a do campo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>Main field (IGRF)</source>
      <translation>Campo principal (IGRF)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>IGRF, DGRF, geomagnetic reference field, inclination, declination, intensity, International Geomagnetic Reference Field, IGRF removal, core field</source>
      <translation>campo geomagnético de referência, inclinação, declinação, intensidade, IGRF, DGRF, geomagnetic reference field, inclination, declination, intensity, Campo Geomagnético Internacional de Referência, remoção do IGRF, campo do núcleo</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>The Earth's main field at a survey's place and date: its intensity, inclination and declination, as numbers for the grid's centre and as optional rasters.</source>
      <translation>O campo principal da Terra no local e na data de um levantamento: intensidade, inclinação e declinação, como números para o centro da grade e como rasters opcionais.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>To take the main field out of a grid of measured total intensity, or to give a model the field's direction. Any raster with a CRS serves for the place.</source>
      <translation>Para subtrair o campo principal de uma grade de intensidade total medida, ou fornecer a direção do campo a um modelo. Qualquer raster com SRC serve para indicar o local.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>nT and degrees: inclination positive down, declination east of true north. The height is in metres above the ellipsoid; height above sea level is close enough.</source>
      <translation>nT e graus: inclinação positiva para baixo, declinação a leste do norte verdadeiro. A altitude é em metros acima do elipsoide; a altitude acima do nível do mar é aproximação suficiente.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>From 1900 to 2030, and a forecast after the start of 2025. Most published grids have had the main field removed already, and Potfield refuses to subtract it twice. Daily variation is not included.</source>
      <translation>De 1900 a 2030, sendo uma previsão após o início de 2025. A maioria das grades publicadas já teve o campo principal removido, e ele não é subtraído delas de novo. A variação diurna não está incluída.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>IGRF-14, International Association of Geomagnetism and Aeronomy (2024), doi:10.5281/zenodo.14012302.</source>
      <translation>IGRF-14, Associação Internacional de Geomagnetismo e Aeronomia (2024), doi:10.5281/zenodo.14012302.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>Intensity (nT)</source>
      <translation>Intensidade (nT)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>Inclination (degrees)</source>
      <translation>Inclinação (graus)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>Declination (degrees)</source>
      <translation>Declinação (graus)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>Survey height (m above sea level; unset: the grid's own, or 0)</source>
      <translation>Altitude do levantamento (m acima do nível do mar; vazio: a da grade, ou 0)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>Magnetic grid, or any raster of the area</source>
      <translation>Grade magnética, ou qualquer raster da área</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <location filename="../../algorithms/models/lines.py" />
      <location filename="../../algorithms/models/magnetic.py" />
      <source>Survey date or year (as in 1995-06-30)</source>
      <translation>Data ou ano do levantamento (como 1995-06-30)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>Grid minus the main field</source>
      <translation>Grade menos o campo principal</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>Intensity raster</source>
      <translation>Raster de intensidade</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>Inclination raster</source>
      <translation>Raster de inclinação</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/igrf.py" />
      <source>Declination raster</source>
      <translation>Raster de declinação</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>Estimate the magnetization's direction</source>
      <translation>Estimar a direção da magnetização</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>remanence, remanent, total magnetization, direction, RTP, magnetic, magnetisation, remnant, NRM</source>
      <translation>remanência, remanente, magnetização total, direção, magnetometria, remanence, remanent, total magnetization, direction, RTP, magnetic, magnetização remanescente, NRM</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>The direction of the total magnetization, induced plus remanent, of an anomaly's source, and how well it fits.</source>
      <translation>A direção da magnetização total, induzida mais remanente, da fonte de uma anomalia, e a qualidade do ajuste.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>When an anomaly keeps a low on one side after reduction to the pole. Draw the extent round its high and its low, then give the direction to the reduction.</source>
      <translation>Quando uma anomalia conserva um baixo de um lado após a redução ao polo. Desenhe a extensão em torno do alto e do baixo e, depois, informe a direção na redução.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>Degrees: inclination positive down, declination east of true north. The fit is the share of the anomaly's variance that is explained, up to 1.</source>
      <translation>Graus: inclinação positiva para baixo, declinação a leste do norte verdadeiro. O ajuste é a fração explicada da variância da anomalia, até 1.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>The sources in the extent share one direction and are more magnetic than their host. The part of the magnetization along a long body's strike has no anomaly, and a dipping body looks like an upright one with another direction.</source>
      <translation>As fontes dentro da extensão têm uma mesma direção e são mais magnéticas que a encaixante. A componente da magnetização ao longo de um corpo alongado não gera anomalia, e um corpo inclinado se parece com um vertical magnetizado em outra direção.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>After Reis, Oliveira and Barbosa (2020).</source>
      <translation>Segundo Reis, Oliveira e Barbosa (2020).</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>Magnetization inclination (degrees)</source>
      <translation>Inclinação da magnetização (graus)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>Magnetization declination (degrees)</source>
      <translation>Declinação da magnetização (graus)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>Fit (up to 1)</source>
      <translation>Ajuste (até 1)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>Fit without remanence (up to 1)</source>
      <translation>Ajuste sem remanência (até 1)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>Extent of the anomaly (unset: the whole grid)</source>
      <translation>Extensão da anomalia (vazio: a grade inteira)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <location filename="../../algorithms/magnetics/reduction.py" />
      <source>Total-field magnetic grid</source>
      <translation>Grade magnética de campo total</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/magnetization_direction.py" />
      <source>Least fit that is accepted (up to 1)</source>
      <translation>Menor ajuste aceito (até 1)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/pseudogravity.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>Pseudogravity</source>
      <translation>Pseudogravidade</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/pseudogravity.py" />
      <source>pseudo-gravity, Poisson, magnetic potential, vertical integral, TMI, magnetic, PSG, pseudogravimetric transform</source>
      <translation>pseudogravimetria, potencial magnético, integral vertical, CMA, magnetometria, pseudo-gravity, Poisson, magnetic potential, vertical integral, TMI, magnetic, PSG, transformação pseudogravimétrica</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/pseudogravity.py" />
      <source>The gravity that the magnetic sources would give if their density followed their magnetization.</source>
      <translation>A gravidade que as fontes magnéticas produziriam se a sua densidade acompanhasse a magnetização.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/pseudogravity.py" />
      <source>To bring out large and deep bodies, to compare with measured gravity, and before a horizontal gradient, whose crests then mark contacts.</source>
      <translation>Para realçar corpos grandes e profundos, comparar com a gravidade medida e antes de um gradiente horizontal, cujas cristas passam a marcar contatos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/pseudogravity.py" />
      <source>mGal, from a grid in nT. The density and the magnetization only scale the result.</source>
      <translation>mGal, a partir de uma grade em nT. A densidade e a magnetização só mudam a escala do resultado.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/pseudogravity.py" />
      <source>The level is arbitrary. Long wavelengths are amplified most, and those near the survey's own size are uncertain.</source>
      <translation>O nível é arbitrário. Os grandes comprimentos de onda são os mais amplificados, e os próximos do tamanho do levantamento são incertos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/pseudogravity.py" />
      <source>Magnetization of the same rock (A/m)</source>
      <translation>Magnetização da mesma rocha (A/m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_equator.py" />
      <source>Reduce to the equator (RTE)</source>
      <translation>Redução ao equador (RTE)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_equator.py" />
      <source>RTE, reduction to the equator, TMI, magnetic, low latitude, reduced to the equator</source>
      <translation>reduzir ao equador, CMA, magnetometria, baixa latitude, RTE, reduction to the equator, TMI, magnetic, low latitude, reduzido ao equador</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_equator.py" />
      <source>The magnetic anomaly as it would be on the magnetic equator, with a low over each source. The declination stays the same.</source>
      <translation>A anomalia magnética como seria no equador magnético, com um baixo sobre cada fonte. A declinação não muda.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_equator.py" />
      <source>At low latitudes, to centre anomalies with a filter that never amplifies noise unless there is remanence, or to match older maps.</source>
      <translation>Em baixas latitudes, para centrar as anomalias com um filtro que nunca amplifica o ruído, salvo se houver remanência, ou para comparar com mapas antigos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_equator.py" />
      <source>Anomalies are stretched across the declination, and contacts that strike along it vanish. Edge maps need the reduction to the pole.</source>
      <translation>As anomalias se alongam transversalmente à declinação, e os contatos paralelos a ela desaparecem. Os mapas de bordas requerem a redução ao polo.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_equator.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>Reduced to the equator</source>
      <translation>Campo reduzido ao equador</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_equator.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>reduced to the equator</source>
      <translation>redução ao equador</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_pole.py" />
      <source>Reduce to the pole (RTP)</source>
      <translation>Redução ao polo (RTP)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_pole.py" />
      <source>RTP, reduction to the pole, TMI, magnetic, low latitude, pseudo-inclination, Wiener, equivalent layer, differential, remanence, DRTP, VRTP, reduced to the pole</source>
      <translation>reduzir ao polo, CMA, magnetometria, baixa latitude, pseudoinclinação, camada equivalente, diferencial, remanência, RTP, reduction to the pole, TMI, magnetic, low latitude, pseudo-inclination, Wiener, equivalent layer, differential, remanence, DRTP, VRTP, reduzido ao polo</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_pole.py" />
      <source>The magnetic anomaly as it would be at the pole, with each high over its source.</source>
      <translation>A anomalia magnética como seria no polo, com cada alto sobre a sua fonte.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_pole.py" />
      <source>Before edge maps, and before comparing a magnetic grid with geology. Give the survey date, or the field's inclination and declination. The automatic method is the classical filter from 60 degrees of inclination up, and an inversion at lower inclinations. Ask for the standard error to see which highs to distrust.</source>
      <translation>Antes dos mapas de bordas e antes de comparar uma grade magnética com a geologia. Informe a data do levantamento, ou a inclinação e a declinação do campo. O método automático é o filtro clássico a partir de 60 graus de inclinação e, abaixo disso, ajusta as rochas sob o levantamento e ao seu redor. Peça o erro padrão para ver de quais altos desconfiar.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_pole.py" />
      <source>All sources share one magnetization: along the field, unless you give it. Near the equator a long body that strikes along the declination shows only at its ends, and is missed if they lie outside the survey; broad highs and lows are partly inferred, and remanence or gridding errors can leave short streaks along the declination. The non-negative layer suits only bodies that are all more magnetic than their host.</source>
      <translation>Todas as fontes têm a mesma direção de magnetização: a do campo, a menos que você informe outra. Perto do equador, um corpo longo paralelo à declinação só aparece nas extremidades, e se perde se elas estiverem fora do levantamento; altos e baixos amplos são em parte inferidos, e a remanência ou erros de interpolação podem deixar caudas curtas. A camada não negativa só serve quando todos os corpos são mais magnéticos que a encaixante.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_pole.py" />
      <source>Blakely (1996); MacLeod et al. (1993); Hansen and Pawlowski (1989). The automatic method and the layers are Potfield's own and unpublished, after Silva (1986) and Li, Nabighian and Oldenburg (2014).</source>
      <translation>Blakely (1996); MacLeod et al. (1993); Hansen e Pawlowski (1989). O método automático e as camadas são próprios do Potfield e inéditos, a partir de Silva (1986) e de Li, Nabighian e Oldenburg (2014).</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduce_to_pole.py" />
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>Reduced to the pole</source>
      <translation>Campo reduzido ao polo</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduction.py" />
      <location filename="../../potfield_qgis/desktop/line_viewer/choices.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduction.py" />
      <source>Classical</source>
      <translation>Clássico</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduction.py" />
      <source>Pseudo-inclination</source>
      <translation>Pseudoinclinação</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduction.py" />
      <source>Wiener</source>
      <translation>Wiener</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduction.py" />
      <source>Equivalent layer, non-negative</source>
      <translation>Camada equivalente, não negativa</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduction.py" />
      <source>Equivalent layer, either sign</source>
      <translation>Camada equivalente, de qualquer sinal</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduction.py" />
      <source>Pseudo-inclination (degrees; unset: 90 less the inclination)</source>
      <translation>Pseudoinclinação (graus; vazio: 90 menos a inclinação)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduction.py" />
      <source>Follow the field's direction across a wide survey (needs the date)</source>
      <translation>Acompanhar a direção do campo em um levantamento extenso (requer a data)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/reduction.py" />
      <source>Standard error</source>
      <translation>Erro padrão</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>Stability of the reduction to the pole</source>
      <translation>Estabilidade da redução ao polo</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>RTP, filter response, amplitude, phase, gain, stability, stripes, low latitude</source>
      <translation>resposta do filtro, fase, ganho, estabilidade, estrias, baixa latitude, RTP, filter response, amplitude, phase, gain, stability, stripes, low latitude</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>The amplitude and phase response of a reduction to the pole by azimuth, with its largest gain and a verdict on its stability.</source>
      <translation>Como a redução ao polo amplifica e defasa as ondas de cada azimute, com o ganho máximo e um parecer sobre a estabilidade.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>Before reducing a low-latitude survey, or to explain stripes in a map. A raster is needed only to compute the field's direction from a date.</source>
      <translation>Antes de reduzir um levantamento de baixa latitude, ou para explicar estrias em um mapa. O raster só é necessário para dar um local à data.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>The gain is a ratio of amplitudes; the phase is in degrees.</source>
      <translation>O ganho é uma razão de amplitudes; a fase é em graus.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>Wiener's filter is drawn for the noise that you give, and stands in for the equivalent layers, which are not filters. An unknown remanence spoils a reduction whatever the gain.</source>
      <translation>O filtro de Wiener é desenhado para o ruído informado e representa as camadas equivalentes, que não são filtros. Uma remanência desconhecida compromete a redução, qualquer que seja o ganho.</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>Melo et al. (2011).</source>
      <translation>Melo et al. (2011).</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>Largest gain</source>
      <translation>Ganho máximo</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>Verdict</source>
      <translation>Parecer</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>Raster of the area (only with a date)</source>
      <translation>Raster da área (só com uma data)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>Noise for Wiener's filter (% of the signal)</source>
      <translation>Ruído para o filtro de Wiener (% do sinal)</translation>
    </message>
    <message>
      <location filename="../../algorithms/magnetics/rtp_response.py" />
      <source>HTML files (*.html)</source>
      <translation>Arquivos HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../../algorithms/manual.py" />
      <source>Which filter when</source>
      <translation>Qual filtro usar</translation>
    </message>
    <message>
      <location filename="../../algorithms/manual.py" />
      <source>Magnetic tutorial</source>
      <translation>Tutorial de magnetometria</translation>
    </message>
    <message>
      <location filename="../../algorithms/manual.py" />
      <source>Gravity tutorial</source>
      <translation>Tutorial de gravimetria</translation>
    </message>
    <message>
      <location filename="../../algorithms/manual.py" />
      <source>Flight-line tutorial</source>
      <translation>Tutorial de linhas de voo</translation>
    </message>
    <message>
      <location filename="../../algorithms/manual.py" />
      <source>All pages</source>
      <translation>Todas as páginas</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Letter</source>
      <translation>Carta</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Tabloid</source>
      <translation>Tabloide</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Map sheet with geology</source>
      <translation>Prancha de mapas com geologia</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>map, sheet, layout, print, figure, PDF, PNG, geology, panels, compare, report</source>
      <translation>mapa, prancha, folha, impressão, figura, geologia, painéis, comparar, relatório, map, sheet, layout, print, figure, PDF, PNG, geology, panels, compare, report</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>A finished map of grids in shaded colour, or of ternary images, under your geology. It has a round scale, colour bars, a legend, and notes of how the grids were made.</source>
      <translation>Um mapa finalizado de grades em cores sombreadas, ou de imagens ternárias, sob a sua geologia. Tem escala redonda, barras de cores, legenda e notas sobre como as grades foram feitas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>For a report, or to compare filters or tensor components side by side. Each grid keeps its pseudocolour style; any other gets the equalized rainbow. Write the project to go on working with the layers and the layout in QGIS, and pack its layers to hand it over. Under Advanced, choose which panels show each vector layer.</source>
      <translation>Para um relatório, ou para comparar lado a lado filtros ou componentes do tensor. Cada grade mantém o seu estilo de falsa-cor; as demais recebem o arco-íris equalizado. Grave o projeto para continuar trabalhando com as camadas e o layout no QGIS, e empacote as camadas para entregá-lo. Em Avançado, escolha quais painéis mostram cada camada vetorial.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Each colour bar has its grid's unit. The scale bar is in ground distance.</source>
      <translation>Cada barra de cores tem a unidade da sua grade. A barra de escala mostra distâncias no terreno.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>All panels show the first grid's extent, in its CRS. The scale bar and the north arrow hold at the map's centre. An equalized colour bar is not linear: read its ticks.</source>
      <translation>Todos os painéis mostram a área da primeira grade, no SRC dela. A barra de escala e a seta de norte valem no centro do mapa. Uma barra de cores equalizada não é linear: leia as marcações.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>QGIS's print layouts.</source>
      <translation>Os layouts de impressão do QGIS.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Extent (unset: the first grid's data)</source>
      <translation>Extensão (vazio: os dados da primeira grade)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Opacity of polygon fills (%)</source>
      <translation>Opacidade do preenchimento dos polígonos (%)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Panels in a row (0: what fits best)</source>
      <translation>Painéis por linha (0: o que couber melhor)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Contour interval (unset: a round one for each grid)</source>
      <translation>Intervalo das isolinhas (vazio: um valor redondo para cada grade)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Each grid's own</source>
      <translation>O de cada grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <location filename="../../algorithms/maps/style_grid.py" />
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Linear</source>
      <translation>Linear</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Linear, with one range for each unit</source>
      <translation>Linear, com um intervalo por unidade</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Draw labelled contours</source>
      <translation>Desenhar isolinhas rotuladas</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <location filename="../../algorithms/maps/profile.py" />
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>Title (unset: from the grids' names)</source>
      <translation>Título (vazio: conforme os nomes das grades)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Pack copies of the vector layers beside the project</source>
      <translation>Empacotar cópias das camadas vetoriais ao lado do projeto</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Panels with contours</source>
      <translation>Painéis com isolinhas</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Captions of the panels, separated by ;</source>
      <translation>Títulos dos painéis, separados por ;</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Note, such as the data's source</source>
      <translation>Nota, como a fonte dos dados</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Stretch of the colours</source>
      <translation>Realce das cores</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Paper to fit</source>
      <translation>Tamanho do papel</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Resolution (dpi)</source>
      <translation>Resolução (dpi)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <location filename="../../potfield_qgis/layout/sheet.py" />
      <source>Map sheet</source>
      <translation>Prancha</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>QGIS project</source>
      <translation>Projeto do QGIS</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>The sheet has no file; give a .png or .pdf to write.</source>
      <translation>A prancha não tem arquivo; informe um .png ou .pdf a gravar.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Other layers, in their own style</source>
      <translation>Outras camadas, no seu próprio estilo</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>As labelled outlines</source>
      <translation>Como contornos rotulados</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>In its own style</source>
      <translation>No seu próprio estilo</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <location filename="../../algorithms/maps/profile.py" />
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>Geological units</source>
      <translation>Unidades geológicas</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <location filename="../../algorithms/maps/profile.py" />
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>Name of the unit</source>
      <translation>Nome da unidade</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Faults</source>
      <translation>Falhas</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Drill holes</source>
      <translation>Furos de sondagem</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Name of the hole</source>
      <translation>Nome do furo</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Draw the geology</source>
      <translation>Desenhar a geologia</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <location filename="../../potfield_qgis/operations/maps/sheet_overlays.py" />
      <source>Traced contacts</source>
      <translation>Contatos traçados</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Panels with the geological units (as in a, c-e; unset: all)</source>
      <translation>Painéis com as unidades geológicas (como em a, c-e; vazio: todos)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Panels with the faults</source>
      <translation>Painéis com as falhas</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Panels with the drill holes</source>
      <translation>Painéis com os furos de sondagem</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Panels with the traced contacts</source>
      <translation>Painéis com os contatos traçados</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>Panels with the other layers (one list, or one each with ; between)</source>
      <translation>Painéis com as outras camadas (uma lista, ou uma para cada, separadas por ;)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/geology_map.py" />
      <source>The project to write is the one that is open; choose another name for it.</source>
      <translation>O projeto a gravar é o que está aberto; escolha outro nome.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/profile.py" />
      <source>Profile across the geology</source>
      <translation>Perfil através da geologia</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/profile.py" />
      <source>profile, section, transect, traverse, sample, line, plot, CSV, geology</source>
      <translation>perfil, seção, transecto, amostrar, linha, gráfico, geologia, profile, section, transect, traverse, sample, line, plot, CSV, geology</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/profile.py" />
      <source>Several grids along a line, as a plot and a table. The geological units that the line crosses are marked, in their layer's own colours.</source>
      <translation>Várias grades ao longo de uma linha, em gráfico e tabela. As unidades geológicas que a linha cruza são indicadas, nas cores da sua própria camada.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/profile.py" />
      <source>To see how an anomaly and its derivatives change at a mapped contact, or to take a section to a modelling program. Each line in the layer gives a profile.</source>
      <translation>Para ver como uma anomalia e suas derivadas variam em um contato mapeado, ou levar uma seção a um programa de modelagem. Cada linha da camada gera um perfil.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/profile.py" />
      <source>Metres on the ground from the line's start, and each grid's own unit.</source>
      <translation>Metros no terreno desde o início da linha, e a unidade de cada grade.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/profile.py" />
      <source>Values are interpolated linearly between cells, and gaps stay empty. A line that crosses a contact obliquely makes its anomaly look wider and deeper.</source>
      <translation>Os valores são interpolados linearmente entre as células, e as lacunas ficam vazias. Uma linha oblíqua a um contato faz a anomalia parecer mais larga e mais profunda.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/profile.py" />
      <source>Bilinear interpolation, with distances on the CRS's ellipsoid.</source>
      <translation>Interpolação bilinear, com distâncias no elipsoide do SRC.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/profile.py" />
      <source>Spacing of the samples (m; unset: half the first grid's cell)</source>
      <translation>Espaçamento das amostras (m; vazio: meia célula da primeira grade)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/profile.py" />
      <location filename="../../potfield_qgis/desktop/line_viewer/line_list.py" />
      <source>Line</source>
      <translation>Linha</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/profile.py" />
      <source>Name of the line</source>
      <translation>Nome da linha</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/shared.py" />
      <location filename="../../potfield_qgis/layout/project.py" />
      <source>Grids</source>
      <translation>Grades</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/shared.py" />
      <location filename="../../algorithms/maps/ternary.py" />
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>Gap value (if a file does not mark it)</source>
      <translation>Valor nulo (se um arquivo não o indicar)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/shared.py" />
      <source>Unit of grids that state none (one, or one each with ; between)</source>
      <translation>Unidade das grades que não a declaram (uma só, ou uma para cada, separadas por ;)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/shared.py" />
      <source>Sun's azimuth (° east of north)</source>
      <translation>Azimute do sol (° a leste do norte)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/shared.py" />
      <source>Sun's altitude (°)</source>
      <translation>Elevação do sol (°)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/shared.py" />
      <source>Strength of the shading (0: none)</source>
      <translation>Intensidade do sombreamento (0: nenhum)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Rainbow</source>
      <translation>Arco-íris</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Viridis (perceptually uniform)</source>
      <translation>Viridis (perceptualmente uniforme)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Magma (perceptually uniform)</source>
      <translation>Magma (perceptualmente uniforme)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Cividis (perceptually uniform, for colour-blind readers)</source>
      <translation>Cividis (perceptualmente uniforme, para daltônicos)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Blue, white and red</source>
      <translation>Azul, branco e vermelho</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Greys</source>
      <translation>Tons de cinza</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Equalized: the same area for each colour</source>
      <translation>Equalizado: a mesma área para cada cor</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Symmetric about zero</source>
      <translation>Simétrico em torno de zero</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Colour and shade a grid</source>
      <translation>Colorir e sombrear uma grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>style, colour, color, palette, histogram equalization, sun shading, hillshade</source>
      <translation>estilo, cor, paleta, equalização de histograma, sombreamento, relevo sombreado, style, colour, color, palette, histogram equalization, sun shading, hillshade</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>A copy of a grid in the colours that you choose, and a sun-shaded picture of it. The copy keeps the values, and the desktop lights it by the same sun.</source>
      <translation>Uma cópia da grade nas cores que você escolher, e uma imagem sombreada dela. A cópia mantém os valores, e o QGIS a ilumina com o mesmo sol.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>To display a survey, or to set its colours before making a map sheet. An equalized stretch shows weak anomalies; a linear one with fixed limits compares surveys.</source>
      <translation>Para exibir um levantamento, ou definir suas cores antes de fazer uma prancha. O realce equalizado mostra anomalias fracas; o linear, com limites fixos, permite comparar levantamentos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>The grid's own. The picture is a colour GeoTIFF.</source>
      <translation>A da própria grade. A imagem é um GeoTIFF colorido.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Equalizing makes noise in quiet ground look strong, and a rainbow shows boundaries where the field has none. Shading hides what strikes towards the sun, so try two azimuths.</source>
      <translation>A equalização faz o ruído de áreas calmas parecer forte, e o arco-íris mostra limites onde o campo não tem nenhum. O sombreamento oculta o que se alinha com o sol; por isso, experimente dois azimutes.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Viridis and magma: van der Walt and Smith. Cividis: Nuñez et al. (2018).</source>
      <translation>Viridis e magma: van der Walt e Smith. Cividis: Nuñez et al. (2018).</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <location filename="../../algorithms/surveys/export_grid.py" />
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>Grid</source>
      <translation>Grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Palette</source>
      <translation>Paleta</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Stretch</source>
      <translation>Realce</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Value of the lowest colour</source>
      <translation>Valor da cor mais baixa</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Value of the highest colour</source>
      <translation>Valor da cor mais alta</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Coloured grid</source>
      <translation>Grade colorida</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <source>Sun-shaded picture</source>
      <translation>Imagem sombreada</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/style_grid.py" />
      <location filename="../../potfield_qgis/layout/sheet.py" />
      <source>{name} - shaded</source>
      <translation>{name} - sombreamento</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Ternary image of three grids</source>
      <translation>Imagem ternária de três grades</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>ternary, RGB, CMY, composite, three colours, triangle, radiometrics, K Th U</source>
      <translation>ternária, ternário, RGB, CMY, composição, três cores, triângulo, gamaespectrometria, K Th U</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Three grids as the three colours of one image, with a triangle for its legend. Ground that is alike in all three has one colour.</source>
      <translation>Três grades como as três cores de uma imagem, com um triângulo como legenda. Áreas semelhantes nas três têm a mesma cor.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>To tell units apart by several maps at once: gravity, the pole-reduced field and its tilt; the field at three heights; or potassium, thorium and uranium.</source>
      <translation>Para distinguir unidades por vários mapas de uma vez: a gravidade, o campo reduzido ao polo e a sua ISA; o campo em três alturas; ou potássio, tório e urânio.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>None: the image is a colour GeoTIFF on the finest grid's cells. The legend gives each grid's values for no colour and for full colour.</source>
      <translation>Nenhuma: a imagem é um GeoTIFF colorido nas células da grade mais fina. A legenda dá os valores de cada grade para a ausência de cor e para a cor plena.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>A gap in any grid is transparent. Each grid is stretched by itself over their common area, less 1 % at each end, so colours cannot be compared between images. The image is for viewing, and filters refuse it.</source>
      <translation>Uma lacuna em qualquer grade fica transparente. Cada grade é realçada separadamente na área em comum, menos 1 % em cada extremo, por isso as cores não são comparáveis entre imagens. A imagem serve para visualização, e os filtros a recusam.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>The usual display of gamma-ray surveys.</source>
      <translation>A apresentação usual de levantamentos gamaespectrométricos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>First grid (red or cyan)</source>
      <translation>Primeira grade (vermelho ou ciano)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Band of the first grid</source>
      <translation>Banda da primeira grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Second grid (green or magenta)</source>
      <translation>Segunda grade (verde ou magenta)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Band of the second grid</source>
      <translation>Banda da segunda grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Third grid (blue or yellow)</source>
      <translation>Terceira grade (azul ou amarelo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Band of the third grid</source>
      <translation>Banda da terceira grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Red, green and blue: highs are bright</source>
      <translation>Vermelho, verde e azul: altos são claros</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Cyan, magenta and yellow: highs are dark</source>
      <translation>Ciano, magenta e amarelo: altos são escuros</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Colours</source>
      <translation>Cores</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Names in the legend, separated by ;</source>
      <translation>Nomes na legenda, separados por ;</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Ternary image</source>
      <translation>Imagem ternária</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/ternary.py" />
      <source>Ternary legend</source>
      <translation>Legenda ternária</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>Statistics by geological unit</source>
      <translation>Estatísticas por unidade geológica</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>zonal statistics, box plot, units, lithology, polygons, signature, mean, median</source>
      <translation>estatísticas zonais, diagrama de caixa, unidades, litologia, polígonos, assinatura, média, mediana, zonal statistics, box plot, units, lithology, polygons, signature, mean, median</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>The count, mean, median, spread and range of each grid within each polygon. A box plot and a table gather the polygons of each unit.</source>
      <translation>A contagem, a média, a mediana, a dispersão e o intervalo de cada grade dentro de cada polígono. Um diagrama de caixa e uma tabela reúnem os polígonos de cada unidade.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>To learn which units are magnetic or dense, and to find polygons that differ from the rest of their unit. The new fields end in the grid's number: mean_1, mean_2.</source>
      <translation>Para saber quais unidades são magnéticas ou densas e encontrar polígonos que destoam do resto da sua unidade. Os novos campos terminam com o número da grade: mean_1, mean_2.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>Each grid's own.</source>
      <translation>A de cada grade.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>A cell counts if its centre is inside, so a polygon smaller than a cell may have no value. Anomalies reach beyond their sources: reduce to the pole first, and prefer a derivative for narrow units.</source>
      <translation>Uma célula conta se o seu centro estiver dentro; assim, um polígono menor que uma célula pode ficar sem valor. As anomalias vão além das suas fontes: reduza antes ao polo e prefira uma derivada para unidades estreitas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>As QGIS's zonal statistics, with quartiles by linear interpolation.</source>
      <translation>Como as Estatísticas zonais do QGIS, com quartis por interpolação linear.</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>Polygons with statistics</source>
      <translation>Polígonos com estatísticas</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>Box plot</source>
      <translation>Diagrama de caixa</translation>
    </message>
    <message>
      <location filename="../../algorithms/maps/unit_statistics.py" />
      <source>Table by unit</source>
      <translation>Tabela por unidade</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/gravity.py" />
      <source>Free-air grid to a sheet of the tensor</source>
      <translation>Da grade ar-livre à prancha do tensor</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/gravity.py" />
      <source>model, workflow, gravity, Bouguer, residual, tensor, gradients, map</source>
      <translation>modelo, fluxo de trabalho, gravimetria, gradientes, mapa, model, workflow, gravity, Bouguer, residual, tensor, gradients, map</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/gravity.py" />
      <source>A sheet of the Bouguer anomaly, its residual, and the residual's six gradients. The terrain's effect comes from a DEM, and the regional is a polynomial.</source>
      <translation>Uma prancha com a anomalia Bouguer, o seu residual e os seis gradientes do residual. O efeito do terreno vem de um MDE, e o regional é um polinômio.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/gravity.py" />
      <source>As a first look at a gravity grid. To change a step, right-click the model in the toolbox and open a copy in the modeler.</source>
      <translation>Como primeira análise de uma grade gravimétrica. Para alterar uma etapa, clique com o botão direito no modelo, na caixa de ferramentas, e abra uma cópia no modelador.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/gravity.py" />
      <source>mGal, and Eötvös for the gradients.</source>
      <translation>mGal, e Eötvös para os gradientes.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/gravity.py" />
      <source>Give the height of an airborne or satellite grid. A wrong density leaves the terrain in the gradients.</source>
      <translation>Informe a altitude de uma grade de aerolevantamento ou de satélite. Uma densidade errada deixa o relevo nos gradientes.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/gravity.py" />
      <location filename="../../algorithms/models/lines.py" />
      <location filename="../../algorithms/models/magnetic.py" />
      <source>Each step's help names its own.</source>
      <translation>A ajuda de cada etapa cita a sua fonte.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/lines.py" />
      <source>Magnetic flight lines to a map of contacts</source>
      <translation>De linhas de voo magnéticas a um mapa de contatos</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/lines.py" />
      <source>model, workflow, magnetic, flight lines, levelling, gridding, RTP, tilt, map</source>
      <translation>modelo, fluxo de trabalho, magnetometria, linhas de voo, nivelamento, gridagem, ISA, mapa, model, workflow, magnetic, flight lines, levelling, gridding, RTP, tilt, map</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/lines.py" />
      <source>A sheet of the pole-reduced field and its tilt, with the traced contacts. The lines are levelled, gridded along strike and microlevelled first.</source>
      <translation>Uma prancha do campo reduzido ao polo e da sua inclinação do sinal analítico, com os contatos traçados. Antes, as linhas são niveladas, interpoladas segundo a direção das anomalias e microniveladas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/lines.py" />
      <source>On the points from Import survey, or from Correct magnetic readings if they are raw. To change a step, right-click the model in the toolbox and open a copy in the modeler.</source>
      <translation>Nos pontos de Importar levantamento, ou de Corrigir leituras magnéticas se forem brutos. Para alterar uma etapa, clique com o botão direito no modelo, na caixa de ferramentas, e abra uma cópia no modelador.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/lines.py" />
      <source>nT, and radians for the tilt.</source>
      <translation>nT, e radianos para a inclinação do sinal analítico.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/lines.py" />
      <source>The points need a CRS, and the magnetization is taken to lie along the field. Without tie lines, only microlevelling takes out the stripes.</source>
      <translation>Os pontos precisam de um SRC, e a magnetização é tomada como paralela ao campo. Sem linhas de controle, só o micronivelamento retira as estrias.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/magnetic.py" />
      <source>Magnetic grid to a map of contacts</source>
      <translation>Da grade magnética ao mapa de contatos</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/magnetic.py" />
      <source>model, workflow, magnetic, TMI, RTP, TAHG, contacts, map</source>
      <translation>modelo, fluxo de trabalho, magnetometria, CMA, ISA-GHT, contatos, mapa, model, workflow, magnetic, TMI, RTP, TAHG, contacts, map</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/magnetic.py" />
      <source>A sheet of the pole-reduced field and its TAHG, with the traced contacts. The field's direction comes from the survey's date and place.</source>
      <translation>Uma prancha com o campo reduzido ao polo e o seu TAHG, com os contatos traçados. A direção do campo vem da data e do local do levantamento.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/magnetic.py" />
      <source>As a first look at a magnetic survey. To change a step, right-click the model in the toolbox and open a copy in the modeler.</source>
      <translation>Como primeira análise de um levantamento magnético. Para alterar uma etapa, clique com o botão direito no modelo, na caixa de ferramentas, e abra uma cópia no modelador.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/magnetic.py" />
      <source>nT, and radians for TAHG.</source>
      <translation>nT, e radianos para o TAHG.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/magnetic.py" />
      <source>The grid needs a CRS, and the magnetization is taken to lie along the field. TAHG and the contacts are computed after upward continuation by the given height, or by one chosen from the noise.</source>
      <translation>A grade precisa de um SRC, e considera-se a magnetização paralela ao campo. O TAHG e os contatos são os da altura informada, ou da que o ruído pede.</translation>
    </message>
    <message>
      <location filename="../../algorithms/models/workflow.py" />
      <source>Whole workflows (models)</source>
      <translation>Fluxos completos (modelos)</translation>
    </message>
    <message>
      <location filename="../../algorithms/parameters.py" />
      <location filename="../../potfield_qgis/desktop/filter_preview/grid_chooser.py" />
      <source>Go on although the input looks wrong (TRUST_INPUT)</source>
      <translation>Prosseguir mesmo que a entrada pareça errada (TRUST_INPUT)</translation>
    </message>
    <message>
      <location filename="../../algorithms/parameters.py" />
      <source>Memory budget (MB; unset: half of this computer's)</source>
      <translation>Limite de memória (MB; vazio: metade da deste computador)</translation>
    </message>
    <message>
      <location filename="../../algorithms/parameters.py" />
      <source>Encoding, such as cp1251 (unset: found from the file)</source>
      <translation>Codificação, como cp1251 (vazio: deduzida do arquivo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/start/example_project.py" />
      <source>Open the example project</source>
      <translation>Abrir o projeto de exemplo</translation>
    </message>
    <message>
      <location filename="../../algorithms/start/example_project.py" />
      <source>example, sample data, demo, tutorial, getting started, help, manual</source>
      <translation>exemplo, dados de exemplo, demonstração, tutorial, primeiros passos, ajuda, manual</translation>
    </message>
    <message>
      <location filename="../../algorithms/start/example_project.py" />
      <source>A small magnetic survey over three known bodies, with its reduction to the pole, edge maps, traced contacts and a map sheet.</source>
      <translation>Um pequeno levantamento magnético sobre três corpos conhecidos, com sua redução ao polo, mapas de bordas, contatos traçados e uma prancha.</translation>
    </message>
    <message>
      <location filename="../../algorithms/start/example_project.py" />
      <source>To see what Potfield makes, and to try any algorithm on its grids. The magnetic tutorial goes through the same steps; the Help button leads to it.</source>
      <translation>Para ver o que o Potfield produz e experimentar qualquer algoritmo nas suas grades. O tutorial de magnetometria percorre os mesmos passos; o botão Ajuda leva a ele.</translation>
    </message>
    <message>
      <location filename="../../algorithms/start/example_project.py" />
      <source>nT and metres.</source>
      <translation>nT e metros.</translation>
    </message>
    <message>
      <location filename="../../algorithms/start/example_project.py" />
      <source>The survey is made up. Opening it closes the current project, after QGIS has asked about unsaved changes. Outside the desktop, the project is only written.</source>
      <translation>O levantamento é fictício. Abri-lo fecha o projeto atual, depois que o QGIS pergunta sobre alterações não salvas. Fora do QGIS Desktop, o projeto é apenas gravado.</translation>
    </message>
    <message>
      <location filename="../../algorithms/start/example_project.py" />
      <source>A forward model of the tutorials' bodies.</source>
      <translation>Uma modelagem direta dos corpos dos tutoriais.</translation>
    </message>
    <message>
      <location filename="../../algorithms/start/example_project.py" />
      <source>Open it in place of the current project</source>
      <translation>Abri-lo no lugar do projeto atual</translation>
    </message>
    <message>
      <location filename="../../algorithms/start/example_project.py" />
      <source>Example project</source>
      <translation>Projeto de exemplo</translation>
    </message>
    <message>
      <location filename="../../algorithms/start/example_project.py" />
      <source>This copy of Potfield has no examples; install the plugin from its ZIP.</source>
      <translation>Esta cópia do Potfield não tem exemplos; instale o complemento a partir do ZIP.</translation>
    </message>
    <message>
      <location filename="../../algorithms/start/example_project.py" />
      <source>Example: three bodies at a low magnetic latitude</source>
      <translation>Exemplo: três corpos em baixa latitude magnética</translation>
    </message>
    <message>
      <location filename="../../algorithms/start/example_project.py" />
      <source>The example was not opened. It is saved as {file}.</source>
      <translation>O exemplo não foi aberto. Ele está salvo como {file}.</translation>
    </message>
    <message>
      <location filename="../../algorithms/survey_input.py" />
      <source>Keep dummies and doubled or flagged rows (KEEP_ALL)</source>
      <translation>Manter nulos e registros duplicados ou sinalizados (KEEP_ALL)</translation>
    </message>
    <message>
      <location filename="../../algorithms/survey_input.py" />
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>Dummy value, such as -9999</source>
      <translation>Valor nulo, como -9999</translation>
    </message>
    <message>
      <location filename="../../algorithms/survey_input.py" />
      <source>Unit of the field, such as nT or mGal (overrides the layer's)</source>
      <translation>Unidade do campo, como nT ou mGal (prevalece sobre a da camada)</translation>
    </message>
    <message>
      <location filename="../../algorithms/survey_input.py" />
      <source>As marked, or else metres</source>
      <translation>Como indicado, ou então metros</translation>
    </message>
    <message>
      <location filename="../../algorithms/survey_input.py" />
      <source>Feet</source>
      <translation>Pés</translation>
    </message>
    <message>
      <location filename="../../algorithms/survey_input.py" />
      <source>Unit of the heights</source>
      <translation>Unidade das altitudes</translation>
    </message>
    <message>
      <location filename="../../algorithms/survey_input.py" />
      <source>Field that names the lines (unset: guessed, or found from the points)</source>
      <translation>Campo com os nomes das linhas (vazio: deduzido, ou linhas achadas pelos pontos)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Grid on a level (equivalent sources)</source>
      <translation>Interpolar em um nível (fontes equivalentes)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>equivalent sources, equivalent layer, drape, draped to level, gridding, height, EQS, level to drape, upward continuation</source>
      <translation>fontes equivalentes, camada equivalente, drape, voo drapeado, interpolação, altitude, EQS, continuação para cima</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>The field on one level, or on a surface of your choice, from readings taken at any heights. A layer of sources is fitted to the readings, and its field is gridded.</source>
      <translation>O campo em um nível, ou em uma superfície à sua escolha, a partir de leituras feitas em quaisquer altitudes. Uma camada de fontes é ajustada às leituras, e o seu campo é calculado na grade.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Before the filters, which take a grid as level, when a survey is draped over hills or its stations lie on them. The depth and the damping are chosen by cross-validation. The log gives the error at withheld readings.</source>
      <translation>Antes dos filtros, que supõem uma grade horizontal, quando o voo acompanha o relevo ou as estações estão sobre ele. A profundidade e o amortecimento são os que melhor preveem leituras retidas. Veja no log o erro nas leituras retidas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>The field's own. Heights are the sensor's, in metres above sea level: not its clearance above the ground. The errors in the log are root mean squares, and exclude the effect of sources outside the survey, which grows with height.</source>
      <translation>A do próprio campo. As altitudes são as do sensor, em metros acima do nível do mar, e não a sua altura sobre o solo. Os erros no log são valores quadráticos médios, e não incluem o que as rochas fora do levantamento acrescentam na subida.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Level the lines and remove spikes first. Ties that disagree are left out; keep them if they were flown at another height. Going up loses detail, and going below the readings amplifies noise and holds only above the rocks. The edges are less certain the higher the grid lies. Gravity must have normal gravity taken out.</source>
      <translation>Antes, nivele as linhas e remova os picos. As linhas de controle que discordam são excluídas; mantenha-as se foram voadas em outra altitude. Subir perde detalhe; descer abaixo das leituras amplifica o ruído e só vale acima das rochas. Quanto mais alta a grade, mais incertas as bordas. A gravidade normal já deve ter sido subtraída.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Dampney (1969); Soler and Uieda (2021).</source>
      <translation>Dampney (1969); Soler e Uieda (2021).</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>Cell size (m)</source>
      <translation>Tamanho da célula (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Height of the grid (m)</source>
      <translation>Altitude da grade (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Depth of the sources (m)</source>
      <translation>Profundidade das fontes (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Damping</source>
      <translation>Amortecimento</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Withheld error</source>
      <translation>Erro nas leituras retidas</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>Field of the readings' heights (m above sea level)</source>
      <translation>Campo das altitudes das leituras (m acima do nível do mar)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Height of the grid (m above sea level; unset: the highest reading's)</source>
      <translation>Altitude da grade (m acima do nível do mar; vazio: a da leitura mais alta)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Or a surface to grid on, such as a DEM</source>
      <translation>Ou uma superfície para a grade, como um MDE</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Depth of the sources below the readings (m; unset: from the data)</source>
      <translation>Profundidade das fontes sob as leituras (m; vazio: pelos dados)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Projected CRS of the grid (unset: the layer's, or one that suits it)</source>
      <translation>SRC projetado da grade (vazio: o da camada, ou um adequado a ela)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Clearance above that surface (m)</source>
      <translation>Altura sobre essa superfície (m)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>Damping (unset: from the data)</source>
      <translation>Amortecimento (vazio: pelos dados)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/equivalent_sources.py" />
      <source>The surface's gap value (if the file does not mark it)</source>
      <translation>Valor nulo da superfície (se o arquivo não o indicar)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_grid.py" />
      <source>Export grid</source>
      <translation>Exportar grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_grid.py" />
      <source>export, convert, save, Geosoft, Oasis montaj, grd, GXF, ERS, ER Mapper, Surfer, ERMapper, ASCII, KMZ, KML, Google Earth</source>
      <translation>exportar, converter, salvar, export, convert, save, Geosoft, Oasis montaj, grd, GXF, ERS, ER Mapper, Surfer, ERMapper, ASCII, KMZ, KML, Google Earth</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_grid.py" />
      <source>A grid as a Geosoft, GXF, ERS or Surfer file, with its gaps, position and CRS. The extension chooses the format: .grd, .gxf or .ers. A .kmz file is a picture for Google Earth, in the layer's colours and with its legend.</source>
      <translation>Uma grade como arquivo Geosoft, GXF, ERS ou Surfer, com suas lacunas, posição e SRC. A extensão escolhe o formato: .grd, .gxf ou .ers. Um arquivo .kmz é uma imagem para o Google Earth, nas cores da camada e com sua legenda.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_grid.py" />
      <source>To hand a result to colleagues who use other programs. A .grd file is Geosoft's unless you choose Surfer. Send all the files that the log lists, since the CRS or the values may be in one beside the grid. The result is not loaded into QGIS.</source>
      <translation>Para entregar um resultado a colegas que usam outros programas. Um arquivo .grd é do Geosoft, a menos que você escolha Surfer. Envie todos os arquivos listados no log, pois o SRC ou os valores podem estar em um arquivo ao lado da grade. O resultado não é carregado no QGIS.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_grid.py" />
      <source>Each cell becomes a node at its centre, as Float32, and is never resampled. Only Geosoft grids and GXF can be rotated. No .gi file is written, so Oasis montaj may need to be told the CRS. A KMZ is resampled, and holds no values.</source>
      <translation>Cada célula vira um nó em seu centro, como Float32, e nunca é reamostrada. Só grades Geosoft e GXF podem ser rotacionadas. Nenhum arquivo .gi é gravado, então pode ser preciso informar o SRC ao Oasis montaj. Um KMZ é reamostrado e não contém valores.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_grid.py" />
      <source>Potfield's own writers.</source>
      <translation>Gravadores do próprio Potfield.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_grid.py" />
      <source>Format of a .grd file</source>
      <translation>Formato de um arquivo .grd</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_grid.py" />
      <location filename="../../potfield_qgis/operations/grid_files.py" />
      <source>Geosoft</source>
      <translation>Geosoft</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_grid.py" />
      <location filename="../../potfield_qgis/operations/grid_files.py" />
      <source>Surfer 7</source>
      <translation>Surfer 7</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_grid.py" />
      <source>Exported grid</source>
      <translation>Grade exportada</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>Export survey for inversion</source>
      <translation>Exportar levantamento para inversão</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>export, UBC, UBC-GIF, SimPEG, MAG3D, GRAV3D, observations, obs, inversion</source>
      <translation>exportar, observações, inversão, export, UBC, UBC-GIF, SimPEG, MAG3D, GRAV3D, observations, obs, inversion</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>A survey's readings as a UBC-GIF file of observations. The extension chooses its kind: .mag for a total-field anomaly, and .grv for gravity.</source>
      <translation>As leituras de um levantamento como um arquivo de observações do UBC-GIF. A extensão escolhe o tipo: .mag para uma anomalia de campo total e .grv para gravidade.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>To invert readings in UBC-GIF's programs or in SimPEG. Give an error for all readings, or a field of errors. A magnetic file also needs the main field, which is taken from the layer's record unless you give it.</source>
      <translation>Para inverter leituras nos programas do UBC-GIF ou no SimPEG. Informe um erro para todas as leituras, ou um campo de erros. Um arquivo magnético também precisa do campo principal, que vem do registro da camada se não for informado.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>The file is in metres, and in nT or mGal. Give errors in the field's own unit.</source>
      <translation>O arquivo fica em metros, e em nT ou mGal. Informe os erros na unidade do próprio campo.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>The file has no CRS, and its declination counts from the map's north. Points in degrees are projected. Readings without a value or a height are left out.</source>
      <translation>O arquivo não tem SRC, e sua declinação é contada a partir do norte do mapa. Pontos em graus são projetados. Leituras sem valor ou sem altitude são descartadas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>The manuals of MAG3D and GRAV3D.</source>
      <translation>Os manuais do MAG3D e do GRAV3D.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>Field of the anomaly</source>
      <translation>Campo da anomalia</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>Standard error of a reading</source>
      <translation>Erro padrão de uma leitura</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>Plus this share of its value (%)</source>
      <translation>Mais esta fração do seu valor (%)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>Plus the errors in this field</source>
      <translation>Mais os erros deste campo</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/export_survey.py" />
      <source>Observations</source>
      <translation>Observações</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>Grid points</source>
      <translation>Interpolar pontos em grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>gridding, minimum curvature, tension, interpolate, RANGRID, surface, lines, strike, trend, anisotropic, beads, boudinage, ties, interpolation, spline, XYZ</source>
      <translation>gridagem, gridar, malha, mínima curvatura, tensão, interpolação, superfície, linhas, direção, anisotrópica, rosário, linhas de controle, gridding, minimum curvature, tension, interpolate, RANGRID, surface, lines, strike, trend, anisotropic, beads, boudinage, ties, spline, XYZ</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>The smoothest surface through flight lines or scattered stations. Along strike, it follows each anomaly that repeats from line to line, so that dykes stay continuous. That method also smooths out noise.</source>
      <translation>A superfície mais suave que passa por linhas de voo ou estações dispersas. Segundo a direção, ela acompanha cada anomalia que se repete de linha em linha, de modo que um dique continua um dique e não se parte em contas de rosário. Esse método também suaviza o ruído.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>To make a grid for the filters, from a layer of points or straight from any file that Import survey reads. A cell of a quarter of the line spacing is usual. Tie lines show as dykes wherever they differ from the lines, so they are left out. Leave the tension at zero for gravity and magnetic fields; about 0.25 reduces overshoot beside steep anomalies and in wide gaps.</source>
      <translation>Para criar uma grade para os filtros, a partir de uma camada de pontos ou diretamente de qualquer arquivo que Importar levantamento lê. É usual uma célula de um quarto do espaçamento entre linhas. As linhas de controle aparecem como diques onde diferem das de voo, e por isso são excluídas. Deixe a tensão em zero para campos gravimétricos e magnéticos; cerca de 0.25 contém as oscilações junto a anomalias abruptas e em lacunas amplas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>The field's own. The cell size and the distance are metres. Points in degrees are gridded in a projected CRS.</source>
      <translation>A do próprio campo. O tamanho da célula e a distância são em metros. Pontos em graus são interpolados em um SRC projetado.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>Offsets between lines become stripes: use Level lines first. A strike is followed only where several lines show it, and not within 18° of the lines; stations always get minimum curvature. Heights are not used, and a grid has at most 25 million cells.</source>
      <translation>Desníveis entre linhas viram estrias: use antes Nivelar linhas. Uma direção só é seguida onde várias linhas a mostram, e não a menos de 18° delas; estações sempre recebem mínima curvatura. As altitudes não são usadas, e a grade tem no máximo 25 milhões de células.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>Briggs (1974); Smith and Wessel (1990).</source>
      <translation>Briggs (1974); Smith e Wessel (1990).</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>Minimum curvature</source>
      <translation>Mínima curvatura</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>Along strike</source>
      <translation>Segundo a direção das anomalias</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>Extent (unset: the whole survey)</source>
      <translation>Extensão (vazio: todo o levantamento)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>CRS of a file's coordinates, or of a layer's grid (unset: from the input)</source>
      <translation>SRC das coordenadas de um arquivo, ou da grade de uma camada (vazio: conforme a entrada)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/grid_points.py" />
      <source>Tension (0 to 1)</source>
      <translation>Tensão (0 a 1)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/gridding_parameters.py" />
      <source>Field to grid</source>
      <translation>Campo a interpolar</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/gridding_parameters.py" />
      <source>Cell size (m; unset: from the spacing)</source>
      <translation>Tamanho da célula (m; vazio: conforme o espaçamento)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/gridding_parameters.py" />
      <source>Blank cells farther from data than (m; unset: from the spacing)</source>
      <translation>Anular células além desta distância dos dados (m; vazio: conforme o espaçamento)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/gridding_parameters.py" />
      <source>Leave out those that disagree with the lines</source>
      <translation>Excluir as que discordam das linhas de voo</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/gridding_parameters.py" />
      <source>Leave out all</source>
      <translation>Excluir todas</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/gridding_parameters.py" />
      <source>Keep them as they are</source>
      <translation>Mantê-las como estão</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/gridding_parameters.py" />
      <source>Tie lines</source>
      <translation>Linhas de controle</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/gridding_parameters.py" />
      <source>Leave out the readings in turns and off the lines</source>
      <translation>Excluir as leituras em curvas e fora das linhas</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_grid.py" />
      <source>Import grid</source>
      <translation>Importar grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_grid.py" />
      <source>import, convert, Geosoft, Oasis montaj, grd, GXF, ERS, Surfer, netCDF, ZMap, XYZ, ER Mapper, ERMapper, GMT, open, load, ICGEM, gdf, gi</source>
      <translation>importar, converter, grid, malha, import, convert, Geosoft, Oasis montaj, grd, GXF, ERS, Surfer, netCDF, ZMap, XYZ, ER Mapper, ERMapper, GMT, abrir, carregar, ICGEM, gdf, gi</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_grid.py" />
      <source>A delivered grid as a styled GeoTIFF, with its gaps, position and CRS. It reads Geosoft binary grids, GXF, ERS, Surfer, netCDF, GMT, ZMap, ICGEM and tables of regular nodes, also from a ZIP.</source>
      <translation>Uma grade recebida, como GeoTIFF com estilo, com suas lacunas, posição e SRC. Lê grades binárias Geosoft, GXF, ERS, Surfer, netCDF, GMT, ZMap, ICGEM e tabelas de nós regulares, também de um ZIP.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_grid.py" />
      <source>For a grid that QGIS cannot open, or opens with dummies as data or in the wrong place. The format is told from the content. Keep a Geosoft grid's .grd.xml or .gi file beside it, since that holds the CRS. Mark a site survey in local metres as a site grid, since its small coordinates may look like degrees.</source>
      <translation>Para uma grade que o QGIS não abre, ou abre com valores nulos como dados ou no lugar errado. O formato é reconhecido pelo conteúdo. Mantenha o arquivo .grd.xml ou .gi ao lado da grade Geosoft, pois ele contém o SRC. Marque um levantamento em metros locais como malha local, pois suas coordenadas pequenas podem parecer graus.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_grid.py" />
      <source>The grid's own. Coordinates in a unit that the file states are put in the CRS's.</source>
      <translation>As da própria grade. Coordenadas em uma unidade indicada no arquivo são convertidas para a do SRC.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_grid.py" />
      <source>Cells are copied as Float32, and resampled only where a netCDF file spaces them unevenly. A CRS given here is assigned, not reprojected to. Geosoft colour grids and sections are refused.</source>
      <translation>As células são copiadas como Float32, e reamostradas somente quando um arquivo netCDF as espaça de modo irregular. Um SRC informado aqui é atribuído, sem reprojeção. Grades de cores Geosoft e seções são recusadas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_grid.py" />
      <source>GDAL, with Potfield's own readers for Geosoft grids, GXF, ICGEM and tables.</source>
      <translation>GDAL, com leitores próprios do Potfield para grades Geosoft, GXF, ICGEM e tabelas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_grid.py" />
      <source>Column or variable (if the file has several)</source>
      <translation>Coluna ou variável (se o arquivo tiver várias)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_grid.py" />
      <source>Grid file</source>
      <translation>Arquivo da grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_grid.py" />
      <source>CRS (unset: the file's)</source>
      <translation>SRC (vazio: o do arquivo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_grid.py" />
      <source>Imported grid</source>
      <translation>Grade importada</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>Import survey</source>
      <translation>Importar levantamento</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>import, flight lines, stations, Geosoft XYZ, gdb, database, ASEG-GDF2, dat, dfn, CSV, Excel, xlsx, ods, ZIP, points, Oasis montaj, MagArrow, MagDrone, open, load, GEM, GSM-19, Geometrics, G-858, stn, dump, MGD77, UBC</source>
      <translation>importar, linhas de voo, estações, Geosoft XYZ, gdb, banco de dados, ASEG-GDF2, dat, dfn, CSV, Excel, xlsx, ods, ZIP, pontos, Oasis montaj, MagArrow, MagDrone, abrir, carregar, magnetômetro, GEM, GSM-19, Geometrics, G-858, stn, dump, MGD77, UBC</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>A survey's readings as points, with every column as a field. It reads Geosoft XYZ, Geosoft databases, ASEG-GDF2, delimited text, workbooks, the dumps of GEM and Geometrics magnetometers, MGD77 and UBC-GIF observations, also from a ZIP.</source>
      <translation>As leituras de um levantamento como pontos, com cada coluna como um campo. Lê Geosoft XYZ, bancos de dados Geosoft, ASEG-GDF2, texto delimitado, pastas de trabalho, os arquivos de magnetômetros GEM e Geometrics, MGD77 e observações do UBC-GIF, também dentro de um ZIP.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>Before gridding flight lines or reducing gravity stations. The delimiter, the decimal mark, the header and the coordinate columns are found from the file, and the log states what was found and which lines were left out.</source>
      <translation>Antes de interpolar linhas de voo ou reduzir estações gravimétricas. O delimitador, o separador decimal, o cabeçalho e as colunas de coordenadas são deduzidos do arquivo, e o log informa o que foi encontrado e quais linhas foram descartadas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>Each column's own. Coordinates are in the units of the CRS.</source>
      <translation>A de cada coluna. As coordenadas são nas unidades do SRC.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>A CRS given here replaces the file's; it is assigned, not reprojected to. Without either, longitude and latitude are taken as WGS 84. Points far outside their CRS are refused. A database's slower channels are interpolated to the rate of the fastest one chosen.</source>
      <translation>Um SRC informado aqui substitui o do arquivo; ele é atribuído, sem reprojeção. Sem nenhum dos dois, longitude e latitude são tomadas como WGS 84. Pontos muito fora do seu SRC são recusados. Os canais mais lentos de um banco de dados são interpolados para a taxa do mais rápido dos escolhidos.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>The Geosoft XYZ format, the ASEG-GDF2 standard, and the pygdb project's description of Geosoft databases. GDAL reads workbooks.</source>
      <translation>O formato Geosoft XYZ, o padrão ASEG-GDF2 e a descrição dos bancos de dados Geosoft feita pelo projeto pygdb. O GDAL lê as planilhas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>Points</source>
      <translation>Pontos</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>Rows left out</source>
      <translation>Linhas descartadas</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>Survey file</source>
      <translation>Arquivo do levantamento</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>More files of the same survey</source>
      <translation>Mais arquivos do mesmo levantamento</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>CRS of the coordinates (unset: the file's)</source>
      <translation>SRC das coordenadas (vazio: o do arquivo)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/import_survey.py" />
      <source>Keep values that look like dummies (KEEP_ALL)</source>
      <translation>Manter valores que parecem nulos (KEEP_ALL)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>Merge grids</source>
      <translation>Unir grades</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>merge, mosaic, knit, stitch, suture, blend, join, compilation, surveys, merging, knitting, stitching, GridKnit, combine</source>
      <translation>unir, mosaico, costura, sutura, junção, compilação, levantamentos, merge, mosaic, knit, stitch, suture, blend, join, compilation, surveys, GridKnit, combinar</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>One grid from surveys that overlap or abut, with no seam in its derivatives. Each is levelled to the first, and where they overlap, the finer grid is used.</source>
      <translation>Uma só grade de levantamentos que se sobrepõem ou se tocam, sem emenda nas derivadas. Cada um é nivelado ao primeiro, e nas sobreposições prevalece o mais detalhado.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>Before filtering across the borders of surveys, whatever their cells and CRSs. Put first the survey whose level and slope you trust, such as a regional one. Read the shifts in the log.</source>
      <translation>Antes de filtrar através dos limites de levantamentos, sejam quais forem as suas células e os seus SRCs. Ponha em primeiro lugar aquele em cujo nível e gradiente você confia, como um regional. Leia os deslocamentos no log.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>The grids' own, which must be the same. The cell size is in metres.</source>
      <translation>As das próprias grades, que devem ser as mesmas. O tamanho da célula é em metros.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>The grids must lie at one height: continue a low survey upward first. They are refused if their records or their seams show otherwise. A narrow overlap cannot determine the slope across it, so that is not adjusted. Gaps of over three cells stay open.</source>
      <translation>As grades devem estar na mesma altitude: continue antes para cima um levantamento baixo. Elas são recusadas se os seus registros ou as suas emendas mostrarem o contrário. Uma sobreposição estreita não revela o gradiente transversal, que fica como está. Lacunas de mais de três células ficam abertas.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>Planes by robust least squares over all overlaps; the remainder is blended across the seam by minimum curvature.</source>
      <translation>Planos por mínimos quadrados robustos em todas as sobreposições; o restante é distribuído por mínima curvatura e mesclado.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>Grids (the first keeps its level)</source>
      <translation>Grades (a primeira mantém o seu nível)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>CRS of the merged grid (unset: the first grid's)</source>
      <translation>SRC da grade unida (vazio: o da primeira grade)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>Level and slope</source>
      <translation>Nível e gradiente</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>Level only</source>
      <translation>Só o nível</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>Nothing</source>
      <translation>Nada</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>The grids lie at one height, whatever their records say</source>
      <translation>As grades estão na mesma altitude, digam o que disserem os seus registros</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>Largest difference left at a seam (% of the smaller standard deviation)</source>
      <translation>Maior diferença restante em uma emenda (% da dispersão da grade mais calma)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>Cell size (m; unset: the finest grid's)</source>
      <translation>Tamanho da célula (m; vazio: o da grade mais fina)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>What may be adjusted in each grid</source>
      <translation>O que pode ser ajustado em cada grade</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/merge_grids.py" />
      <source>Merged grid</source>
      <translation>Grade unida</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>Sheet of a workbook (name or number; unset: the one with a table)</source>
      <translation>Aba da planilha (nome ou número; vazio: a que tem uma tabela)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>Channels of a Geosoft database (with commas; unset: all)</source>
      <translation>Canais de um banco de dados Geosoft (com vírgulas; vazio: todos)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>Point</source>
      <translation>Ponto</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>Comma</source>
      <translation>Vírgula</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>East (Ost)</source>
      <translation>Leste (Ost)</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>West (oeste)</source>
      <translation>Oeste</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>The letter O in a longitude</source>
      <translation>A letra O em uma longitude</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>Survey points or file</source>
      <translation>Pontos ou arquivo do levantamento</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>Coordinates are metres on a local site grid</source>
      <translation>As coordenadas são metros em uma malha local</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>A local site grid (SITE_GRID) has no other CRS; unset one of the two.</source>
      <translation>Uma malha local (SITE_GRID) não tem outro SRC; deixe vazio um dos dois.</translation>
    </message>
    <message>
      <location filename="../../algorithms/surveys/survey_files.py" />
      <source>The input is a layer, whose points have their own places, so these settings for survey files are not used: {names}.</source>
      <translation>A entrada é uma camada, cujos pontos têm suas próprias posições; por isso, estas opções para arquivos de levantamento não são usadas: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/bandpass.py" />
      <source>The strike</source>
      <translation>A direção</translation>
    </message>
    <message>
      <location filename="../../core/bandpass.py" />
      <source>The half-width</source>
      <translation>A meia largura</translation>
    </message>
    <message>
      <location filename="../../core/bandpass.py" />
      <source>The roll-off's order</source>
      <translation>A ordem do corte</translation>
    </message>
    <message>
      <location filename="../../core/bandpass.py" />
      <source>Nothing would be filtered; give a shortest or longest wavelength, or a strike.</source>
      <translation>Nada seria filtrado; informe o menor ou o maior comprimento de onda, ou uma direção.</translation>
    </message>
    <message>
      <location filename="../../core/bandpass.py" />
      <source>The grid holds no wavelength of {wavelength:g} m; give one in metres, of at least two cells ({limit:.4g} m).</source>
      <translation>A grade não contém o comprimento de onda de {wavelength:g} m; informe um, em metros, de pelo menos duas células ({limit:.4g} m).</translation>
    </message>
    <message>
      <location filename="../../core/bandpass.py" />
      <source>The shortest wavelength is not below the longest; swap them or widen the band.</source>
      <translation>O menor comprimento de onda não é inferior ao maior; troque-os ou alargue a banda.</translation>
    </message>
    <message>
      <location filename="../../core/basement/inversion.py" />
      <source>The gravity over bare basement</source>
      <translation>A gravidade sobre o embasamento aflorante</translation>
    </message>
    <message>
      <location filename="../../core/basement/inversion.py" />
      <source>The height of the survey above the ground</source>
      <translation>A altura do levantamento acima do terreno</translation>
    </message>
    <message>
      <location filename="../../core/basement/inversion.py" />
      <location filename="../../core/interpretation/contacts.py" />
      <source>The smoothing</source>
      <translation>A suavização</translation>
    </message>
    <message>
      <location filename="../../core/basement/inversion.py" />
      <source>A well's depth to basement in metres</source>
      <translation>A profundidade do embasamento em um poço, em metros</translation>
    </message>
    <message>
      <location filename="../../core/basement/inversion.py" />
      <source>The gravity is {level} mGal throughout, so it shows no basin.</source>
      <translation>A gravidade é {level} mGal em toda parte, logo não mostra bacia alguma.</translation>
    </message>
    <message>
      <location filename="../../core/basement/inversion.py" />
      <source>The gravity lies mostly above {level} mGal, and a light fill can only lower it. Give a positive contrast for a dense body; for a basin, give the gravity over bare basement (LEVEL), or the outcrop.</source>
      <translation>A gravidade está quase toda acima de {level} mGal, e um preenchimento leve só pode diminuí-la. Informe um contraste positivo para um corpo denso; para uma bacia, informe a gravidade sobre o embasamento aflorante (LEVEL), ou os afloramentos.</translation>
    </message>
    <message>
      <location filename="../../core/basement/inversion.py" />
      <source>The gravity lies mostly below {level} mGal, and the density contrast is positive. Give a negative contrast for a fill that is lighter than the basement.</source>
      <translation>A gravidade está quase toda abaixo de {level} mGal, e o contraste de densidade é positivo. Informe um contraste negativo para um preenchimento mais leve que o embasamento.</translation>
    </message>
    <message>
      <location filename="../../core/basement/sediments.py" />
      <source>The density contrast cannot be {value:g}; give the fill's density less the basement's in kg/m³, such as -350.</source>
      <translation>O contraste de densidade não pode ser {value:g}; informe a densidade do preenchimento menos a do embasamento em kg/m³, como -350.</translation>
    </message>
    <message>
      <location filename="../../core/basement/sediments.py" />
      <source>The contrast's decay depth in metres</source>
      <translation>A profundidade de decaimento do contraste, em metros</translation>
    </message>
    <message>
      <location filename="../../core/checks.py" />
      <source>The grid has only gaps; check the band and the nodata value, or choose another.</source>
      <translation>A grade só tem lacunas; verifique a banda e o valor nulo, ou escolha outra.</translation>
    </message>
    <message>
      <location filename="../../core/checks.py" />
      <source>The grid's data cover only {columns} x {rows} cells; use a grid with at least {least} columns and {least} rows of data.</source>
      <translation>Os dados da grade cobrem só {columns} x {rows} células; use uma grade com pelo menos {least} colunas e {least} linhas de dados.</translation>
    </message>
    <message>
      <location filename="../../core/checks.py" />
      <source>give a number from {low:g} to {high:g}</source>
      <translation>informe um número de {low:g} a {high:g}</translation>
    </message>
    <message>
      <location filename="../../core/checks.py" />
      <source>give a number of at least {low:g}</source>
      <translation>informe um número maior ou igual a {low:g}</translation>
    </message>
    <message>
      <location filename="../../core/checks.py" />
      <source>give a finite number</source>
      <translation>informe um número finito</translation>
    </message>
    <message>
      <location filename="../../core/checks.py" />
      <source>{what} cannot be {value:g}; {cure}.</source>
      <translation>{what} não pode ser {value:g}; {cure}.</translation>
    </message>
    <message>
      <location filename="../../core/continuation.py" />
      <location filename="../../core/interpretation/contacts.py" />
      <location filename="../../core/interpretation/forward.py" />
      <location filename="../../core/magnetics/igrf.py" />
      <source>The height</source>
      <translation>A altura</translation>
    </message>
    <message>
      <location filename="../../core/continuation.py" />
      <location filename="../../core/gain_control.py" />
      <source>The largest gain</source>
      <translation>O ganho máximo</translation>
    </message>
    <message>
      <location filename="../../core/corrections/diurnal.py" />
      <source>The base record has fewer than two readings with a time and a value; check the file and its columns.</source>
      <translation>O registro da base tem menos de duas leituras com hora e valor; confira o arquivo e as suas colunas.</translation>
    </message>
    <message>
      <location filename="../../core/corrections/diurnal.py" />
      <source>The longest gap</source>
      <translation>A maior lacuna</translation>
    </message>
    <message>
      <location filename="../../core/corrections/lag_and_heading.py" />
      <source>The heading error needs two or more different azimuths, each with one value.</source>
      <translation>O erro de rumo exige dois ou mais azimutes diferentes, cada um com um valor.</translation>
    </message>
    <message>
      <location filename="../../core/corrections/misfits.py" />
      <source>Time runs backward along line {name}; sort the layer by time, or check how the times are read.</source>
      <translation>O tempo retrocede ao longo da linha {name}; ordene a camada pela hora ou confira como as horas são lidas.</translation>
    </message>
    <message>
      <location filename="../../core/corrections/spikes.py" />
      <source>The least height of a spike</source>
      <translation>A amplitude mínima de um pico espúrio</translation>
    </message>
    <message>
      <location filename="../../core/derivatives.py" />
      <source>The derivative's order</source>
      <translation>A ordem da derivada</translation>
    </message>
    <message>
      <location filename="../../core/derivatives.py" />
      <source>The azimuth</source>
      <translation>O azimute</translation>
    </message>
    <message>
      <location filename="../../core/derivatives.py" />
      <source>Only a vertical derivative can have a fractional order; give a whole number.</source>
      <translation>Só a derivada vertical pode ter ordem fracionária; informe um número inteiro.</translation>
    </message>
    <message>
      <location filename="../../core/derivatives.py" />
      <location filename="../../core/interpretation/depths.py" />
      <source>The upward continuation</source>
      <translation>A continuação para cima</translation>
    </message>
    <message>
      <location filename="../../core/equivalent_sources/cells.py" />
      <location filename="../../core/fill.py" />
      <location filename="../../core/gridding/surface.py" />
      <source>The distance from data</source>
      <translation>A distância dos dados</translation>
    </message>
    <message>
      <location filename="../../core/equivalent_sources/fitting.py" />
      <source>The damping</source>
      <translation>O amortecimento</translation>
    </message>
    <message>
      <location filename="../../core/equivalent_sources/fitting.py" />
      <source>The readings with a value and a height ({count}) are too few; equivalent sources need at least {least}, spread over an area.</source>
      <translation>As leituras com valor e altitude ({count}) são poucas; as fontes equivalentes exigem ao menos {least}, distribuídas por uma área.</translation>
    </message>
    <message>
      <location filename="../../core/equivalent_sources/fitting.py" />
      <source>The heights run from {low:g} to {high:g} m, which is more than the survey is long; choose the field of heights in metres, and declare any dummy value.</source>
      <translation>As altitudes vão de {low:g} a {high:g} m, mais que o comprimento do levantamento; escolha o campo das altitudes em metros, e declare o valor nulo, se houver.</translation>
    </message>
    <message>
      <location filename="../../core/equivalent_sources/fitting.py" />
      <source>The depth cannot be {value:g} m; give one above zero and within the survey's length of {length} m, or leave it unset.</source>
      <translation>A profundidade não pode ser {value:g} m; informe uma acima de zero e dentro do comprimento do levantamento, de {length} m, ou deixe-a vazia.</translation>
    </message>
    <message>
      <location filename="../../core/equivalent_sources/fitting.py" />
      <source>Sources {depth:.4g} m deep need about {need:.0f} MB of memory, and the budget leaves them {budget:.0f} MB; give a greater depth, split the survey, or raise the memory budget.</source>
      <translation>Fontes a {depth:.4g} m de profundidade exigem cerca de {need:.0f} MB de memória, e o limite lhes deixa {budget:.0f} MB; informe uma profundidade maior, divida o levantamento ou aumente o limite de memória.</translation>
    </message>
    <message>
      <location filename="../../core/equivalent_sources/sources.py" />
      <source>The target lies in or below the sources, which are {depth:.4g} m under the readings; raise it by more than {short:.4g} m, or give a greater depth.</source>
      <translation>O alvo está nas fontes ou abaixo delas, que ficam {depth:.4g} m sob as leituras; eleve-o em mais de {short:.4g} m, ou informe uma profundidade maior.</translation>
    </message>
    <message>
      <location filename="../../core/equivalent_sources/sources.py" />
      <source>The target lies {rise} m above a survey that is only {length} m long, and the field there is set by rocks outside it; choose a lower one, and check that all heights are metres.</source>
      <translation>O alvo está {rise} m acima de um levantamento de apenas {length} m de comprimento, e ali o campo depende de rochas fora dele; escolha um mais baixo, e confira se todas as altitudes estão em metros.</translation>
    </message>
    <message>
      <location filename="../../core/forward/bodies.py" />
      <source>The depth to the top</source>
      <translation>A profundidade do topo</translation>
    </message>
    <message>
      <location filename="../../core/forward/bodies.py" />
      <source>The depth to the bottom</source>
      <translation>A profundidade da base</translation>
    </message>
    <message>
      <location filename="../../core/forward/bodies.py" />
      <location filename="../../core/magnetics/targets.py" />
      <source>The density contrast</source>
      <translation>O contraste de densidade</translation>
    </message>
    <message>
      <location filename="../../core/forward/bodies.py" />
      <source>The susceptibility</source>
      <translation>A suscetibilidade</translation>
    </message>
    <message>
      <location filename="../../core/forward/bodies.py" />
      <source>The remanence</source>
      <translation>A remanência</translation>
    </message>
    <message>
      <location filename="../../core/forward/bodies.py" />
      <source>The bottom ({bottom:g} m) is not below the top ({top:g} m); give both as depths, positive down.</source>
      <translation>A base ({bottom:g} m) não está abaixo do topo ({top:g} m); informe ambos como profundidades, positivas para baixo.</translation>
    </message>
    <message>
      <location filename="../../core/forward/fields.py" />
      <source>The field's intensity</source>
      <translation>A intensidade do campo</translation>
    </message>
    <message>
      <location filename="../../core/gain_control.py" />
      <source>A window of {window:g} m does not suit this grid; give one in metres, from {least} to {most}.</source>
      <translation>Uma janela de {window:g} m não serve para esta grade; informe uma em metros, de {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../../core/gravimeter/blunders.py" />
      <source>Too many of the repeated stations disagree for the network to be adjusted. If each line numbers its own stations, say so (BY_LINE); if the meters differ in scale, estimate it (SCALE); otherwise check the stations' names.</source>
      <translation>Há estações repetidas demais em desacordo para que a rede seja ajustada. Se cada linha numera suas próprias estações, indique isso (BY_LINE); se os gravímetros diferem em escala, estime-a (SCALE); senão, verifique os nomes das estações.</translation>
    </message>
    <message>
      <location filename="../../core/gravimeter/calibration.py" />
      <source>The calibration table needs two or more rows, and each counter reading once.</source>
      <translation>A tabela de calibração precisa de duas ou mais linhas, e de cada leitura do contador uma só vez.</translation>
    </message>
    <message>
      <location filename="../../core/gravimeter/calibration.py" />
      <source>The calibration table does not add up after the counter reading {counter:g}; its columns must be the counter reading, the mGal and the factor. Check it against the maker's sheet.</source>
      <translation>A tabela de calibração não fecha após a leitura do contador {counter:g}; suas colunas devem ser a leitura do contador, o valor em mGal e o fator. Confira-a com a folha do fabricante.</translation>
    </message>
    <message>
      <location filename="../../core/gravimeter/calibration.py" />
      <source>The reading {value:.8g} is outside the calibration table, which runs from {low:g} to {high:g}; correct the reading, or add rows to the table.</source>
      <translation>A leitura {value:.8g} está fora da tabela de calibração, que vai de {low:g} a {high:g}; corrija a leitura, ou acrescente linhas à tabela.</translation>
    </message>
    <message>
      <location filename="../../core/gravity/dem.py" />
      <source>The DEM holds the value {value:g}, which is no height in metres; if it marks gaps, give it as the DEM's gap value, and otherwise convert the DEM to metres.</source>
      <translation>O MDE contém o valor {value:g}, que não é uma altitude em metros; se ele indica lacunas, informe-o como valor nulo do MDE; senão, converta o MDE para metros.</translation>
    </message>
    <message>
      <location filename="../../core/gravity/dem.py" />
      <source>The DEM has a single row or column; use one that covers the survey's area.</source>
      <translation>O MDE tem uma única linha ou coluna; use um que cubra a área do levantamento.</translation>
    </message>
    <message>
      <location filename="../../core/gravity/isostasy.py" />
      <source>The depth of the Moho</source>
      <translation>A profundidade da Moho</translation>
    </message>
    <message>
      <location filename="../../core/gravity/isostasy.py" />
      <source>The elastic thickness</source>
      <translation>A espessura elástica</translation>
    </message>
    <message>
      <location filename="../../core/gravity/isostasy.py" />
      <source>The mantle's density less the crust's</source>
      <translation>A densidade do manto menos a da crosta</translation>
    </message>
    <message>
      <location filename="../../core/gravity/isostasy.py" />
      <source>{what} of {value:g} looks like km; give it in metres, as {cure:g}.</source>
      <translation>{what} de {value:g} parece estar em km; informe-a em metros, como {cure:g}.</translation>
    </message>
    <message>
      <location filename="../../core/gravity/reduction.py" />
      <source>The rock density</source>
      <translation>A densidade da rocha</translation>
    </message>
    <message>
      <location filename="../../core/gravity/reduction.py" />
      <source>The water density</source>
      <translation>A densidade da água</translation>
    </message>
    <message>
      <location filename="../../core/gravity/reduction.py" />
      <source>The datum's height</source>
      <translation>A altitude do nível de referência</translation>
    </message>
    <message>
      <location filename="../../core/gravity/reduction.py" />
      <source>The outer radius in metres</source>
      <translation>O raio externo em metros</translation>
    </message>
    <message>
      <location filename="../../core/gravity/reduction.py" />
      <source>{what} of {value:g} looks like g/cm³; give it in kg/m³, as {cure:g}.</source>
      <translation>{what}, {value:g}, parece estar em g/cm³; informe-a em kg/m³, como {cure:g}.</translation>
    </message>
    <message>
      <location filename="../../core/gravity/rings.py" />
      <source>The DEM's cells are over {ratio:g} times as long as they are wide, as happens near a pole. Cut a global grid into regions; for a polar one, reproject the DEM to a CRS in which its cells are nearly square.</source>
      <translation>As células do MDE têm comprimento superior a {ratio:g} vezes a largura, como ocorre perto de um polo. Recorte uma grade global em regiões; para uma região polar, reprojete o MDE para um SRC em que as células sejam quase quadradas.</translation>
    </message>
    <message>
      <location filename="../../core/gravity/stations.py" />
      <source>{count} of the gravity values cannot be absolute gravity, such as {value:.10g}; correct them, or give the value that marks missing data (NODATA).</source>
      <translation>{count} dos valores de gravidade não podem ser gravidade absoluta, como {value:.10g}; corrija-os ou informe o valor nulo (NODATA).</translation>
    </message>
    <message>
      <location filename="../../core/gravity/stations.py" />
      <source>Gravity values such as {value:.10g} look like mGal; choose that unit.</source>
      <translation>Valores de gravidade como {value:.10g} parecem estar em mGal; escolha essa unidade.</translation>
    </message>
    <message>
      <location filename="../../core/gravity/stations.py" />
      <source>Gravity values such as {value:.10g} look like µm/s²; choose that unit.</source>
      <translation>Valores de gravidade como {value:.10g} parecem estar em µm/s²; escolha essa unidade.</translation>
    </message>
    <message>
      <location filename="../../core/gravity/stations.py" />
      <source>Values such as {value:.10g} cannot be absolute gravity, which is near 980 000 mGal; choose the field of observed gravity, tied to an absolute base station.</source>
      <translation>Valores como {value:.10g} não podem ser gravidade absoluta, que fica perto de 980 000 mGal; escolha o campo da gravidade observada, amarrada a uma estação base absoluta.</translation>
    </message>
    <message>
      <location filename="../../core/gravity/stations.py" />
      <source>{count} of the heights cannot be a station's in metres, such as {value:.10g}; correct them, or give the value that marks missing data (NODATA).</source>
      <translation>{count} das altitudes não podem ser de uma estação, em metros, como {value:.10g}; corrija-as ou informe o valor nulo (NODATA).</translation>
    </message>
    <message>
      <location filename="../../core/gravity/stations.py" />
      <source>{count} values of {field} cannot be metres of water or ice, such as {value:.10g}; give depths as positive numbers, or give the value that marks missing data (NODATA).</source>
      <translation>{count} valores de {field} não podem ser metros de água ou de gelo, como {value:.10g}; informe as profundidades como números positivos, ou informe o valor que marca dados ausentes (NODATA).</translation>
    </message>
    <message>
      <location filename="../../core/gravity/strata.py" />
      <source>The density of ice</source>
      <translation>A densidade do gelo</translation>
    </message>
    <message>
      <location filename="../../core/gravity/strata.py" />
      <source>The density of lakes</source>
      <translation>A densidade dos lagos</translation>
    </message>
    <message>
      <location filename="../../core/gravity/tensor.py" />
      <source>The tensor has no component {axes}; choose one of {known}.</source>
      <translation>O tensor não tem a componente {axes}; escolha entre {known}.</translation>
    </message>
    <message>
      <location filename="../../core/gravity/terrain.py" />
      <source>The height of the observations</source>
      <translation>A altitude das observações</translation>
    </message>
    <message>
      <location filename="../../core/grid.py" />
      <source>The grid's cells have no size on the ground; check its georeferencing.</source>
      <translation>As células da grade não têm tamanho no terreno; verifique o georreferenciamento.</translation>
    </message>
    <message>
      <location filename="../../core/grid.py" />
      <source>A grid needs a 2D array of rows and columns.</source>
      <translation>Uma grade requer uma matriz 2D de linhas e colunas.</translation>
    </message>
    <message>
      <location filename="../../core/gridding/frame.py" />
      <source>The cell size cannot be {value:g}; give a number above zero.</source>
      <translation>O tamanho da célula não pode ser {value:g}; informe um número maior que zero.</translation>
    </message>
    <message>
      <location filename="../../core/gridding/frame.py" />
      <source>The points span {width} x {height} m, which is over {most} million cells of {size:g} m; use larger cells, or remove points that lie far from the survey.</source>
      <translation>Os pontos abrangem {width} x {height} m, o que dá mais de {most} milhões de células de {size:g} m; use células maiores ou remova os pontos distantes do levantamento.</translation>
    </message>
    <message>
      <location filename="../../core/gridding/frame.py" />
      <source>The points span only {width} x {height} m, too little for cells of {size:g} m; use smaller cells, or check the layer's CRS.</source>
      <translation>Os pontos abrangem só {width} x {height} m, muito pouco para células de {size:g} m; use células menores ou verifique o SRC da camada.</translation>
    </message>
    <message>
      <location filename="../../core/gridding/frame.py" />
      <location filename="../../potfield_qgis/operations/gridding/surface.py" />
      <source>No point lies within the extent; draw it over the survey.</source>
      <translation>Nenhum ponto fica dentro da extensão; desenhe-a sobre o levantamento.</translation>
    </message>
    <message>
      <location filename="../../core/gridding/frame.py" />
      <source>The extent is over {most} million cells of {size:g} m; use larger cells, or a smaller extent.</source>
      <translation>A extensão tem mais de {most} milhões de células de {size:g} m; use células maiores ou uma extensão menor.</translation>
    </message>
    <message>
      <location filename="../../core/gridding/spacing.py" />
      <source>The points with a value ({count}) are too few or lie along one straight line; gridding needs points that cover an area wider than a cell.</source>
      <translation>Os pontos com valor ({count}) são muito poucos ou estão sobre uma única reta; a gridagem requer pontos que cubram uma área mais larga que uma célula.</translation>
    </message>
    <message>
      <location filename="../../core/gridding/surface.py" />
      <source>The tension</source>
      <translation>A tensão</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/contacts.py" />
      <source>The shortest length</source>
      <translation>O comprimento mínimo</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/contacts.py" />
      <source>The least strength</source>
      <translation>A intensidade mínima</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/euler.py" />
      <source>The structural index</source>
      <translation>O índice estrutural</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/euler.py" />
      <location filename="../../core/interpretation/tilt_depth.py" />
      <source>The largest error</source>
      <translation>O maior erro</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/euler.py" />
      <source>The window's width</source>
      <translation>A largura da janela</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/euler.py" />
      <source>The window holds too few cells; give a width of at least {least} m.</source>
      <translation>A janela contém muito poucas células; informe uma largura de pelo menos {least} m.</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/euler.py" />
      <source>The window of {window} m is wider than the grid; give a narrower one, or use a larger grid.</source>
      <translation>A janela de {window} m é mais larga que a grade; informe uma mais estreita ou use uma grade maior.</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/forward.py" />
      <source>The noise</source>
      <translation>O ruído</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/forward.py" />
      <source>A body's top is {above:g} m above the survey; give depths as positive down, or raise the survey's height.</source>
      <translation>O topo de um corpo está {above:g} m acima do levantamento; informe profundidades positivas para baixo ou aumente a altura do levantamento.</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/spectral_depth.py" />
      <source>The exponent</source>
      <translation>O expoente</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/spectral_depth.py" />
      <source>The grid is too small to have a spectrum; use a larger one.</source>
      <translation>A grade é pequena demais para ter um espectro; use uma maior.</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/spectral_depth.py" />
      <source>A wavelength</source>
      <translation>Um comprimento de onda</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/spectral_depth.py" />
      <source>A slope needs two wavelengths; give both ends of each segment.</source>
      <translation>Uma declividade requer dois comprimentos de onda; informe os dois extremos de cada trecho.</translation>
    </message>
    <message>
      <location filename="../../core/interpretation/spectral_depth.py" />
      <source>The spectrum has under three points from {long:g} to {short:g} m; give a wider segment between {longest} and {shortest} m.</source>
      <translation>O espectro tem menos de três pontos de {long:g} a {short:g} m; informe um trecho mais amplo, entre {longest} e {shortest} m.</translation>
    </message>
    <message>
      <location filename="../../core/lines/finding.py" />
      <source>Each reading needs one x, one y and at most one line's name.</source>
      <translation>Cada leitura precisa de um x, um y e no máximo um nome de linha.</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/direction.py" />
      <source>The inclination</source>
      <translation>A inclinação</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/direction.py" />
      <source>The declination</source>
      <translation>A declinação</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/igrf.py" />
      <source>The IGRF does not cover {date}; give a date from {first} to {last}, or the field's own values.</source>
      <translation>O IGRF não cobre {date}; informe uma data de {first} a {last}, ou os valores do próprio campo.</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/pole.py" />
      <source>The two grids have different cells; give a grid and its result.</source>
      <translation>As duas grades têm células diferentes; informe uma grade e o seu resultado.</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/pole.py" />
      <source>The grid is too small or too flat to estimate its uncertainty; leave that output (UNCERTAINTY) unset, or use a larger grid.</source>
      <translation>A grade é pequena ou uniforme demais para se estimar a incerteza; deixe essa saída (UNCERTAINTY) vazia, ou use uma grade maior.</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/pole.py" />
      <source>This filter is singular where the field or the magnetization is so nearly level; use the automatic method, Wiener, an equivalent layer, or a pseudo-inclination of 20° or more.</source>
      <translation>Este filtro é singular quando o campo ou a magnetização está tão perto da horizontal; use o método automático, Wiener, uma camada equivalente ou uma pseudoinclinação de 20° ou mais.</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/pole.py" />
      <source>The grid is too small or too flat to fit an equivalent layer to; use the automatic method, or a larger grid.</source>
      <translation>A grade é pequena ou uniforme demais para o ajuste de uma camada equivalente; use o método automático ou uma grade maior.</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/pole.py" />
      <source>The pseudo-inclination</source>
      <translation>A pseudoinclinação</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/remanence.py" />
      <source>The area is too small or too flat to show a direction; choose one that holds a whole anomaly, at least 15 cells across.</source>
      <translation>A área é pequena ou uniforme demais para revelar uma direção; escolha uma que contenha uma anomalia inteira, com pelo menos 15 células de largura.</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/stability.py" />
      <source>The noise, as a share of the signal,</source>
      <translation>O ruído, como fração do sinal,</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/targets.py" />
      <source>The magnetization</source>
      <translation>A magnetização</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/targets.py" />
      <source>A density contrast of zero gives no gravity; give another.</source>
      <translation>Um contraste de densidade nulo não produz gravidade; informe outro.</translation>
    </message>
    <message>
      <location filename="../../core/magnetics/wiener.py" />
      <source>The grid is narrower than its cells are long, so its noise cannot be measured; resample it to square cells, or use a pseudo-inclination.</source>
      <translation>A grade é mais estreita que o comprimento das suas células, e o seu ruído não pode ser medido; reamostre-a com células quadradas, ou use uma pseudoinclinação.</translation>
    </message>
    <message>
      <location filename="../../core/merging/mosaic.py" />
      <source>Give at least one survey, and a mosaic that holds them all.</source>
      <translation>Informe ao menos um levantamento, e um mosaico que contenha todos.</translation>
    </message>
    <message>
      <location filename="../../core/merging/patch.py" />
      <source>Part of the grid has no place in the merged grid's CRS; choose another CRS.</source>
      <translation>Parte da grade não tem posição no SRC da grade unida; escolha outro SRC.</translation>
    </message>
    <message>
      <location filename="../../core/merging/patch.py" />
      <source>No cell of the merged grid lies within the grid's data; use smaller cells.</source>
      <translation>Nenhuma célula da grade unida fica dentro dos dados da grade; use células menores.</translation>
    </message>
    <message>
      <location filename="../../core/microlevelling/removal.py" />
      <location filename="../../core/microlevelling/stripes.py" />
      <source>The lines' azimuth</source>
      <translation>O azimute das linhas</translation>
    </message>
    <message>
      <location filename="../../core/microlevelling/removal.py" />
      <source>The stripes' length</source>
      <translation>O comprimento das estrias</translation>
    </message>
    <message>
      <location filename="../../core/microlevelling/removal.py" />
      <source>The largest stripe</source>
      <translation>A maior estria</translation>
    </message>
    <message>
      <location filename="../../core/microlevelling/removal.py" />
      <source>The grid cannot show lines that are {spacing:g} m apart; give a spacing in metres, from {least:.4g} (half a cell) to {most:.4g} (a quarter of the grid).</source>
      <translation>A grade não pode mostrar linhas a {spacing:g} m entre si; informe um espaçamento em metros, de {least:.4g} (meia célula) a {most:.4g} (um quarto da grade).</translation>
    </message>
    <message>
      <location filename="../../core/noise/level.py" />
      <source>The grid is level or a plane, with no anomaly; check the band, or choose another.</source>
      <translation>A grade é constante ou um plano, sem anomalia; verifique a banda ou escolha outra.</translation>
    </message>
    <message>
      <location filename="../../core/numerics/libraries.py" />
      <source>This needs the Python package {package}, which QGIS's Python lacks; install it (python3-{package} on Linux and in OSGeo4W; {package} with conda or pip) and restart QGIS.</source>
      <translation>É necessário o pacote Python {package}, que falta no Python do QGIS; instale-o (python3-{package} no Linux e no OSGeo4W; {package} com conda ou pip) e reinicie o QGIS.</translation>
    </message>
    <message>
      <location filename="../../core/numerics/scratch.py" />
      <source>The scratch files in {folder} cannot be written ({reason}); free some space there, or write the output to another disk.</source>
      <translation>Não foi possível gravar os arquivos temporários em {folder} ({reason}); libere espaço ali ou grave a saída em outro disco.</translation>
    </message>
    <message>
      <location filename="../../core/shading.py" />
      <source>The sun's azimuth</source>
      <translation>O azimute do sol</translation>
    </message>
    <message>
      <location filename="../../core/shading.py" />
      <source>The sun's altitude</source>
      <translation>A elevação do sol</translation>
    </message>
    <message>
      <location filename="../../core/shading.py" />
      <source>The relief</source>
      <translation>O relevo</translation>
    </message>
    <message>
      <location filename="../../core/trend.py" />
      <source>The polynomial's order</source>
      <translation>O grau do polinômio</translation>
    </message>
    <message>
      <location filename="../../core/trend.py" />
      <source>The data are too few to fix a polynomial of this order; choose a lower order.</source>
      <translation>Os dados são insuficientes para determinar um polinômio desse grau; escolha um grau menor.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/common/dates.py" />
      <source>The date cannot be read; write it as in 1995-06-30.</source>
      <translation>Não foi possível ler a data; escreva-a como em 1995-06-30.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/common/files.py" />
      <source>This QGIS cannot tell a file's encoding; install the Python package charset_normalizer, or give the encoding (ENCODING).</source>
      <translation>Este QGIS não consegue identificar a codificação de um arquivo; instale o pacote Python charset_normalizer ou informe a codificação (ENCODING).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/common/gdal_calls.py" />
      <source>{file} cannot be read ({reason}); check that it is whole, or export it again.</source>
      <translation>Não foi possível ler {file} ({reason}); verifique se está íntegro ou exporte-o de novo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/common/gdal_calls.py" />
      <location filename="../../potfield_qgis/vectors/geopackage_points.py" />
      <source>{file} cannot be written ({reason}); free some space or choose another place.</source>
      <translation>Não foi possível gravar {file} ({reason}); libere espaço ou escolha outro local.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/common/memory.py" />
      <source>This needs about {need:.0f} MB of memory and the budget is {budget:.0f} MB; clip or resample the grid, or raise the memory budget (MEMORY_BUDGET).</source>
      <translation>São necessários cerca de {need:.0f} MB de memória e o limite é de {budget:.0f} MB; recorte ou reamostre a grade, ou aumente o limite de memória (MEMORY_BUDGET).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/common/memory.py" />
      <source>This needs about {need:.0f} MB of memory and the budget is {budget:.0f} MB; use larger cells, or raise the memory budget (MEMORY_BUDGET).</source>
      <translation>São necessários cerca de {need:.0f} MB de memória e o limite é de {budget:.0f} MB; use células maiores ou aumente o limite de memória (MEMORY_BUDGET).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/common/memory.py" />
      <source>The grid needs about {need:.0f} MB and the memory budget is {budget:.0f} MB, so it is worked on from scratch files in {folder}.</source>
      <translation>A grade requer cerca de {need:.0f} MB e o limite de memória é de {budget:.0f} MB; por isso, ela é processada com arquivos temporários em {folder}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/common/memory.py" />
      <source>This needs about {need:.0f} MB of disk space in {folder} and {free:.0f} MB are free; free some space there, or write the output to another disk.</source>
      <translation>São necessários cerca de {need:.0f} MB de disco em {folder} e há {free:.0f} MB livres; libere espaço ali ou grave a saída em outro disco.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/common/optional.py" />
      <source>A part of Potfield does not work in this QGIS, and is left out.</source>
      <translation>Uma parte do Potfield não funciona neste QGIS e foi deixada de fora.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/crs_names.py" />
      <source>The CRS that {file} names ({names}) is not understood; give it as the CRS in Import grid.</source>
      <translation>O SRC indicado em {file} ({names}) não foi reconhecido; informe-o como SRC em Importar grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/crs_names.py" />
      <source>CRS from the .prj file beside it: {crs}.</source>
      <translation>SRC do arquivo .prj que a acompanha: {crs}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/datum_shifts.py" />
      <source>The CRS takes the file's datum shift, {name}.</source>
      <translation>O SRC recebe a transformação de datum do arquivo, {name}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/ground.py" />
      <source>The grid has no CRS: taking its coordinates as metres and its y axis as north.</source>
      <translation>A grade não tem SRC: suas coordenadas são tomadas como metros, e o eixo y, como norte.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/ground.py" />
      <source>The grid's coordinates look like degrees but its CRS is projected; assign the right CRS in the layer's properties or with Assign Projection.</source>
      <translation>As coordenadas da grade parecem graus, mas o SRC é projetado; atribua o SRC correto nas propriedades da camada ou com Definir projeção.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/ground.py" />
      <source>Rows run towards azimuth {azimuth:.1f}°; results use true east and north.</source>
      <translation>As linhas seguem o azimute {azimuth:.1f}°; os resultados usam o leste e o norte verdadeiros.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/ground.py" />
      <source>The grid's coordinates lie off the globe in its CRS; assign the right CRS in the layer's properties or with Assign Projection.</source>
      <translation>As coordenadas da grade estão fora do globo no seu SRC; atribua o SRC correto nas propriedades da camada ou com Definir projeção.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/ground.py" />
      <source>The grid has no CRS and its coordinates look like degrees. If they are, assign a CRS such as EPSG:4326 in the layer's properties. If they are metres on a local site grid, say so (SITE_GRID) in Import grid (importgrid).</source>
      <translation>A grade não tem SRC e suas coordenadas parecem graus. Se forem, atribua um SRC como EPSG:4326 nas propriedades da camada. Se forem metros em uma malha local, indique isso (SITE_GRID) em Importar grade (importgrid).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/ground.py" />
      <source>The grid covers too much of the globe to be taken as flat: its scale changes by {percent:.0f} %. Cut it into regions of up to 5000 km, or to accept that error, tick TRUST_INPUT.</source>
      <translation>A grade cobre parte grande demais do globo para ser tomada como plana: sua escala varia {percent:.0f} %. Corte-a em regiões de até 5000 km ou, para aceitar esse erro, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/ground.py" />
      <source>The cell size changes by {percent:.1f} % across the grid, and the one at its centre is used; gradients and depths at its ends are off by up to that much.</source>
      <translation>O tamanho da célula varia {percent:.1f} % ao longo da grade, e usa-se o do centro; gradientes e profundidades nas extremidades erram em até esse valor.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/ground.py" />
      <source>True north turns by {degrees:.1f}° across the grid. Strikes and typed declinations, and round a pole all directions, are counted from that at its centre.</source>
      <translation>O norte verdadeiro gira {degrees:.1f}° ao longo da grade. Direções de estruturas e declinações digitadas, e em torno de um polo todas as direções, são contadas a partir do norte no centro.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/projecting.py" />
      <source>The grid's CRS is in degrees; choose a projected one, or leave it unset.</source>
      <translation>O SRC da grade é em graus; escolha um projetado ou deixe-o vazio.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/projecting.py" />
      <source>The points have no CRS: taking their coordinates as metres.</source>
      <translation>Os pontos não têm SRC: suas coordenadas são tomadas como metros.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/projecting.py" />
      <source>The points have no CRS: taking them to be in the grid's.</source>
      <translation>Os pontos não têm SRC: adota-se o da grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/projecting.py" />
      <source>The points are projected to {crs}.</source>
      <translation>Os pontos são projetados para {crs}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/projecting.py" />
      <source>The points have no CRS and their coordinates look like degrees. If they are, assign a CRS such as EPSG:4326 in the layer's properties. If they are metres on a local site grid, say so (SITE_GRID) in Import survey or Grid points.</source>
      <translation>Os pontos não têm SRC e suas coordenadas parecem graus. Se forem, atribua um SRC como EPSG:4326 nas propriedades da camada. Se forem metros em uma malha local, indique isso (SITE_GRID) em Importar levantamento ou Interpolar pontos em grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/projecting.py" />
      <source>Some points lie off the globe in their CRS or in the grid's; assign the right CRS to the layer, or choose another for the grid.</source>
      <translation>Alguns pontos estão fora do globo no seu SRC ou no da grade; atribua o SRC correto à camada ou escolha outro para a grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/projecting.py" />
      <source>The scale of the grid's CRS changes by {percent:.1f} % across the survey; for even cells, choose a local projected CRS.</source>
      <translation>A escala do SRC da grade varia {percent:.1f} % ao longo do levantamento; para células uniformes, escolha um SRC projetado local.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/projecting.py" />
      <source>One unit of the grid's CRS is {metres:.4g} m on the ground here.</source>
      <translation>Aqui, uma unidade do SRC da grade equivale a {metres:.4g} m no terreno.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/qgis_crs.py" />
      <source>QGIS has lost the definition of a layer's CRS; remove the layer and add it again.</source>
      <translation>O QGIS perdeu a definição do SRC de uma camada; remova a camada e adicione-a novamente.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/reprojector.py" />
      <location filename="../../potfield_qgis/operations/gridding/merging.py" />
      <source>One layer has a CRS and another has none; taking them to share it.</source>
      <translation>Uma camada tem SRC e outra não; considera-se que ele vale para ambas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/crs/systems.py" />
      <source>The CRS cannot be read ({reason}); assign another to the layer.</source>
      <translation>Não foi possível ler o SRC ({reason}); atribua outro à camada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/drop.py" />
      <source>{file} is open as a temporary copy; use Import grid to keep one.</source>
      <translation>{file} foi aberto como cópia temporária; use Importar grade para guardar uma cópia.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/chain_editor.py" />
      <source>Add a filter</source>
      <translation>Adicionar um filtro</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/chain_editor.py" />
      <source>Remove the filter</source>
      <translation>Remover o filtro</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/chain_editor.py" />
      <source>Move it up</source>
      <translation>Mover para cima</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/chain_editor.py" />
      <source>Move it down</source>
      <translation>Mover para baixo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/form.py" />
      <source>Advanced</source>
      <translation>Avançado</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/keeping.py" />
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/keeping.py" />
      <source>Save as model…</source>
      <translation>Salvar como modelo…</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/keeping.py" />
      <source>Not applied</source>
      <translation>Não aplicado</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/keeping.py" />
      <source>Applying…</source>
      <translation>Aplicando…</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/keeping.py" />
      <source>Applied</source>
      <translation>Aplicado</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/keeping.py" />
      <source>Models (*.model3)</source>
      <translation>Modelos (*.model3)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/keeping.py" />
      <source>The model is saved as {file}.</source>
      <translation>O modelo foi salvo como {file}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/keeping.py" />
      <source>{file} cannot be written; choose another place.</source>
      <translation>Não é possível gravar {file}; escolha outro local.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/layer.py" />
      <location filename="../../potfield_qgis/desktop/menu.py" />
      <source>Filter preview</source>
      <translation>Prévia de filtros</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/panel.py" />
      <source>Choose a grid.</source>
      <translation>Escolha uma grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/panel.py" />
      <source>No preview</source>
      <translation>Sem prévia</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/panel.py" />
      <source>Draft; the exact map follows</source>
      <translation>Rascunho; o mapa exato vem a seguir</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/panel.py" />
      <source>Working…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/panel.py" />
      <source>Add a filter.</source>
      <translation>Adicione um filtro.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/panel.py" />
      <source>Exact: as Apply will write it</source>
      <translation>Exato: como Aplicar o gravará</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/panel.py" />
      <source>Large grid: the view only</source>
      <translation>Grade grande: só a área visível</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/panel.py" />
      <source>Apply filters the whole grid, so its long wavelengths, automatic settings and colours may differ from the view's.</source>
      <translation>Aplicar filtra a grade inteira; por isso, seus comprimentos de onda longos, ajustes automáticos e cores podem diferir dos da área visível.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/spectrum_plot.py" />
      <location filename="../../potfield_qgis/display/spectrum_report.py" />
      <source>Wavelength (m)</source>
      <translation>Comprimento de onda (m)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/spectrum_plot.py" />
      <source>Log power</source>
      <translation>Log da potência</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/spectrum_plot.py" />
      <source>Gain, 0 to {top:.2g}</source>
      <translation>Ganho, de 0 a {top:.2g}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/filter_preview/worker.py" />
      <source>The preview failed; the Log Messages panel says why.</source>
      <translation>A prévia falhou; o painel Mensagens de log diz o motivo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/choices.py" />
      <source>Distance</source>
      <translation>Distância</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/choices.py" />
      <source>Time</source>
      <translation>Tempo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/choices.py" />
      <source>Survey</source>
      <translation>Levantamento</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/choices.py" />
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/choices.py" />
      <source>Also plot</source>
      <translation>Traçar também</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/choices.py" />
      <source>Lines</source>
      <translation>Linhas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/choices.py" />
      <source>Against</source>
      <translation>Eixo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/drawing.py" />
      <source>Left out by the screening</source>
      <translation>Excluídas pela triagem</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/drawing.py" />
      <source>Masked</source>
      <translation>Mascaradas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/drawing.py" />
      <location filename="../../potfield_qgis/desktop/line_viewer/line_list.py" />
      <source>Mis-tie</source>
      <translation>Erro de cruzamento</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/line_list.py" />
      <source>Rank</source>
      <translation>Ordem</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/line_list.py" />
      <source>The noisiest and worst tied lines come first.</source>
      <translation>As linhas com mais ruído e maiores erros de cruzamento vêm primeiro.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/line_list.py" />
      <source>Noise</source>
      <translation>Ruído</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/line_list.py" />
      <source>From the root mean square of the fourth differences.</source>
      <translation>Obtido da raiz quadrática média das quartas diferenças.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/line_list.py" />
      <source>The median size of the line's mis-ties.</source>
      <translation>A mediana do módulo dos erros de cruzamento da linha.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/line_list.py" />
      <source>Unused</source>
      <translation>Sem uso</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/line_list.py" />
      <source>Readings that are masked, or left out by the screening.</source>
      <translation>Leituras mascaradas ou excluídas pela triagem.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/loading.py" />
      <location filename="../../potfield_qgis/desktop/line_viewer/panel.py" />
      <source>Reading the lines</source>
      <translation>Lendo as linhas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/panel.py" />
      <source>Pick a line on the map</source>
      <translation>Escolher uma linha no mapa</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/panel.py" />
      <source>Choose a layer of points that has a field of numbers.</source>
      <translation>Escolha uma camada de pontos que tenha um campo numérico.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/panel.py" />
      <source>The reading was cancelled; choose the field again.</source>
      <translation>A leitura foi cancelada; escolha o campo de novo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/panel.py" />
      <source>Drag to mask, and with Shift to unmask. Up and Down step through the lines. The wheel zooms, and the right button pans.</source>
      <translation>Arraste para mascarar, e com Shift para desmascarar. As setas para cima e para baixo percorrem as linhas. A roda amplia, e o botão direito desloca.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/panel.py" />
      <source>Feature {id}</source>
      <translation>Feição {id}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/line_viewer/panel.py" />
      <source>Readings changed: {count}. Undo that, or save the layer's edits to keep it.</source>
      <translation>Leituras alteradas: {count}. Desfaça, ou salve as edições da camada para manter a alteração.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/menu.py" />
      <source>Line viewer</source>
      <translation>Visualizador de linhas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/model_editing.py" />
      <source>Edit a Copy in the Modeler…</source>
      <translation>Editar uma cópia no modelador…</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/desktop/project_watcher.py" />
      <source>Draw grids smoothly and sun-shaded</source>
      <translation>Desenhar as grades suavizadas e com sombreamento</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/history.py" />
      <source>Survey: {name}</source>
      <translation>Levantamento: {name}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/history.py" />
      <source>yes</source>
      <translation>sim</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/history.py" />
      <source>no</source>
      <translation>não</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/gridding/surface.py" />
      <source>grid</source>
      <translation>grade</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>free-air anomaly</source>
      <translation>anomalia ar-livre</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/gravity/bouguer.py" />
      <location filename="../../potfield_qgis/operations/gravity/stations.py" />
      <source>simple Bouguer anomaly</source>
      <translation>anomalia Bouguer simples</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/gravity/bouguer.py" />
      <location filename="../../potfield_qgis/operations/gravity/stations.py" />
      <source>complete Bouguer anomaly</source>
      <translation>anomalia Bouguer completa</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>Values</source>
      <translation>Valores</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>Magnetic field</source>
      <translation>Campo magnético</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>Total field</source>
      <translation>Campo total</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>Free-air anomaly</source>
      <translation>Anomalia ar-livre</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/lines/microlevelling.py" />
      <source>corrugation</source>
      <translation>corrugação</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/edges.py" />
      <source>{derivative}, order {order:g}</source>
      <translation>{derivative}, ordem {order:g}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>RTP</source>
      <translation>RTP</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>RTE</source>
      <translation>RTE</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>1VD</source>
      <translation>1DV</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>2VD</source>
      <translation>2DV</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>complete Bouguer</source>
      <translation>Bouguer completa</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>simple Bouguer</source>
      <translation>Bouguer simples</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>continued up {height:g} m</source>
      <translation>continuação para cima de {height:g} m</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>up {height} m</source>
      <translation>{height} m acima</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>continued down {height:g} m</source>
      <translation>continuação para baixo de {height:g} m</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>down {height} m</source>
      <translation>{height} m abaixo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/edges.py" />
      <source>derivative towards {azimuth:g}°</source>
      <translation>derivada no azimute {azimuth:g}°</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>band pass {shortest:g} to {longest:g} m</source>
      <translation>passa-banda de {shortest:g} a {longest:g} m</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>band {shortest}–{longest} m</source>
      <translation>banda {shortest}–{longest} m</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/magnetics/reduction.py" />
      <source>at inclination {inclination:g}°, declination {declination:g}°</source>
      <translation>com inclinação {inclination:g}°, declinação {declination:g}°</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>order {order} {derivative}</source>
      <translation>ordem {order}, {derivative}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>{name} - Euler depths, index {index:g}</source>
      <translation>{name} - profundidades de Euler, índice {index:g}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/layer_names.py" />
      <source>Euler SI {index}</source>
      <translation>Euler IE {index}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Drift</source>
      <translation>Deriva</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Loop closures</source>
      <translation>Fechamentos dos circuitos</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Stations</source>
      <translation>Estações</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Dropped readings</source>
      <translation>Leituras descartadas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>A dot is a repeated station's reading less its adjusted gravity, and should lie near the curve of the drift. A ring is a station that was read once, and so lies on it. Dashes show the steady part of the drift, and red a suspect setup or a tare.</source>
      <translation>Um ponto é a leitura de uma estação repetida menos sua gravidade ajustada, e deve ficar perto da curva de deriva. Um anel é uma estação lida uma só vez, que por isso fica sobre a curva. O tracejado mostra a parte constante da deriva, e o vermelho uma ocupação suspeita ou um salto.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>drift unknown</source>
      <translation>deriva desconhecida</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Hours from midnight, UTC</source>
      <translation>Horas desde a meia-noite, UTC</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Drift (mGal)</source>
      <translation>Deriva (mGal)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Meter</source>
      <translation>Gravímetro</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Hours</source>
      <translation>Horas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Setups between</source>
      <translation>Ocupações no intervalo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Misclosure (mGal)</source>
      <translation>Erro de fechamento (mGal)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Less steady drift (mGal)</source>
      <translation>Menos a deriva constante (mGal)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>No loop is closed.</source>
      <translation>Nenhum circuito é fechado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Station</source>
      <translation>Estação</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Setups</source>
      <translation>Ocupações</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Gravity (mGal)</source>
      <translation>Gravidade (mGal)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Standard error (mGal)</source>
      <translation>Erro padrão (mGal)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>Given (mGal)</source>
      <translation>Informada (mGal)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>no path to a base</source>
      <translation>sem ligação com uma base</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/loop_report.py" />
      <source>From its setup's median (mGal)</source>
      <translation>Desvio da mediana da ocupação (mGal)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/plots.py" />
      <location filename="../../potfield_qgis/layout/scale.py" />
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/plots.py" />
      <location filename="../../potfield_qgis/layout/scale.py" />
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/plots.py" />
      <source>No data</source>
      <translation>Sem dados</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/plots.py" />
      <source>Distance ({unit})</source>
      <translation>Distância ({unit})</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/plots.py" />
      <source>Distance ({unit}); dashes mark the line's bends</source>
      <translation>Distância ({unit}); os tracejados marcam as inflexões da linha</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/plots.py" />
      <source>N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW</source>
      <translation>N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/plots.py" />
      <source>Box: quartiles and median. Whiskers: 5th to 95th percentile. Diamond: mean.</source>
      <translation>Caixa: quartis e mediana. Hastes: percentis 5 a 95. Losango: média.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/plots.py" />
      <source>The {count} largest units are shown.</source>
      <translation>São mostradas as {count} maiores unidades.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/response_plot.py" />
      <source>Amplitude (gain)</source>
      <translation>Amplitude (ganho)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/response_plot.py" />
      <source>Phase (degrees)</source>
      <translation>Fase (graus)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/response_plot.py" />
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>Declination</source>
      <translation>Declinação</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/response_plot.py" />
      <source>Wavenumber east (any scale)</source>
      <translation>Número de onda leste (escala arbitrária)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/response_plot.py" />
      <source>Wavenumber north (any scale)</source>
      <translation>Número de onda norte (escala arbitrária)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/spectrum_report.py" />
      <source>Wavelengths (m)</source>
      <translation>Comprimentos de onda (m)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/spectrum_report.py" />
      <source>Depth (m)</source>
      <translation>Profundidade (m)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/spectrum_report.py" />
      <source>Error of the fit (m)</source>
      <translation>Erro do ajuste (m)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/spectrum_report.py" />
      <source>Depths are means over many sources, below the sensor. Wide bodies steepen the spectrum, so take them as upper limits; the error is only the scatter about each line.</source>
      <translation>As profundidades são médias de muitas fontes, abaixo do sensor. Corpos largos tornam o espectro mais íngreme; por isso, tome-as como limites superiores. O erro é apenas a dispersão em torno de cada reta.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/spectrum_report.py" />
      <source>No straight segment stands out from the noise.</source>
      <translation>Nenhum trecho retilíneo se destaca do ruído.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/spectrum_report.py" />
      <source>Depth {depth} ± {error} m</source>
      <translation>Profundidade {depth} ± {error} m</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/spectrum_report.py" />
      <source>Level at the shortest waves</source>
      <translation>Nível nas ondas mais curtas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/spectrum_report.py" />
      <source>Wavenumber (cycles per km)</source>
      <translation>Número de onda (ciclos por km)</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/spectrum_report.py" />
      <source>ln (power × wavenumber^{exponent:g})</source>
      <translation>ln (potência × número de onda^{exponent:g})</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/spectrum_report.py" />
      <source>ln power</source>
      <translation>ln da potência</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/style_files.py" />
      <source>The style cannot be saved ({reason}); choose another folder.</source>
      <translation>Não foi possível salvar o estilo ({reason}); escolha outra pasta.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/ternary_legend.py" />
      <location filename="../../potfield_qgis/display/vector_styles.py" />
      <source>{low} to {high} {unit}</source>
      <translation>{low} a {high} {unit}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/ternary_legend.py" />
      <source>White: all high. Black: all low.</source>
      <translation>Branco: três altos. Preto: três baixos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/ternary_legend.py" />
      <source>Black: all high. White: all low.</source>
      <translation>Preto: três altos. Branco: três baixos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/ternary_legend.py" />
      <source>Equalized stretch.</source>
      <translation>Realce equalizado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/ternary_legend.py" />
      <source>Linear stretch.</source>
      <translation>Realce linear.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/vector_styles.py" />
      <source>{height:g} m up</source>
      <translation>{height:g} m acima</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/vector_styles.py" />
      <source>Disagrees with neighbours</source>
      <translation>Discorda das vizinhas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/vector_styles.py" />
      <source>Above {base} (1 m = {scale})</source>
      <translation>Acima de {base} (1 m = {scale})</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/vector_styles.py" />
      <source>Below {base}</source>
      <translation>Abaixo de {base}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/vector_styles.py" />
      <source>Ties, above</source>
      <translation>Linhas de controle, acima</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/display/vector_styles.py" />
      <source>Ties, below</source>
      <translation>Linhas de controle, abaixo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/archives.py" />
      <source>Reading {member} from {file}.</source>
      <translation>Lendo {member} de {file}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/archives.py" />
      <location filename="../../potfield_qgis/formats/text.py" />
      <source>This QGIS cannot unpack {file}; unpack it first.</source>
      <translation>Este QGIS não consegue descompactar {file}; descompacte-o antes.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/archives.py" />
      <source>{file} is locked with a password; unpack it first.</source>
      <translation>{file} está protegido por senha; descompacte-o antes.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/archives.py" />
      <source>{file} holds several data files ({names}); unpack it, and choose one.</source>
      <translation>{file} contém vários arquivos de dados ({names}); descompacte-o e escolha um.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/archives.py" />
      <source>{file} holds no survey or grid that Potfield knows ({names}); unpack it, and give the data file itself.</source>
      <translation>{file} não contém levantamento nem grade que o Potfield conheça ({names}); descompacte-o e informe o próprio arquivo de dados.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/archives.py" />
      <source>{file} claims to unpack to {size:.1f} GB, which cannot be right; get it again.</source>
      <translation>{file} declara ter {size:.1f} GB ao ser descompactado, o que não pode estar certo; obtenha-o novamente.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/archives.py" />
      <source>{file} unpacks to {size:.1f} GB, more than the temporary folder has free; unpack it on another disk.</source>
      <translation>{file} ocupa {size:.1f} GB descompactado, mais do que há livre na pasta temporária; descompacte-o em outro disco.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/base_station.py" />
      <source>No column of {file} is known as the time; choose one of {names} ({option}).</source>
      <translation>Não se sabe qual coluna de {file} contém a hora; escolha uma entre {names} ({option}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/base_station.py" />
      <source>The base's field is read from {name}.</source>
      <translation>O campo da base é lido de {name}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/base_station.py" />
      <source>The column of {file} that holds the field cannot be guessed; choose one of {names} (BASE_FIELD).</source>
      <translation>Não é possível deduzir a coluna de {file} que contém o campo; escolha uma entre {names} (BASE_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/base_station.py" />
      <location filename="../../potfield_qgis/operations/lines/corrections.py" />
      <source>{name} is converted from {unit} to nT.</source>
      <translation>{name} é convertido de {unit} para nT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/base_station.py" />
      <source>The base's components give {value:.0f} nT, which is not the Earth's field here; use a record that has the total field, or components with their baselines.</source>
      <translation>As componentes da base dão {value:.0f} nT, o que não é o campo da Terra aqui; use um registro com o campo total, ou componentes com as suas linhas de base.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/base_station.py" />
      <source>The base's column {name} does not hold a field in nT; convert it, or choose another (BASE_FIELD).</source>
      <translation>A coluna {name} da base não contém um campo em nT; converta-a ou escolha outra (BASE_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/base_station.py" />
      <source>The base's column {name} is about {value:.6g}, which is no total field in nT; convert it or choose another, or if it is the variation in nT, name it (BASE_FIELD).</source>
      <translation>A coluna {name} da base vale cerca de {value:.6g}, o que não é um campo total em nT; converta-a ou escolha outra ou, se for a variação em nT, indique-a (BASE_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/base_station.py" />
      <source>The base's column {name} is about {value:.6g}, and is taken as the variation in nT.</source>
      <translation>A coluna {name} da base vale cerca de {value:.6g} e é tomada como a variação em nT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/exports/crs_terms.py" />
      <source>{file} cannot state the CRS, {crs}, so that is in {prj}. Not every program looks there; name the CRS when you send the grid.</source>
      <translation>{file} não pode declarar o SRC, {crs}, que por isso está em {prj}. Nem todo programa o procura ali; informe o SRC ao enviar a grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/exports/geosoft.py" />
      <source>Oasis montaj keeps a grid's CRS in a .gi file, which Potfield does not write, so it may open this grid without one; set the CRS there, or export GXF (.gxf), which carries it.</source>
      <translation>O Oasis montaj guarda o SRC de uma grade em um arquivo .gi, que o Potfield não grava, e por isso pode abrir esta grade sem SRC; defina-o lá, ou exporte em GXF (.gxf), que o contém.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/exports/gxf.py" />
      <source>GDAL, and so QGIS, misplaces a GXF grid that is rotated or whose CRS is not in metres; open {file} there with Import grid (importgrid).</source>
      <translation>O GDAL, e portanto o QGIS, posiciona mal uma grade GXF rotacionada ou cujo SRC não está em metros; abra {file} nele com Importar grade (importgrid).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/exports/nodes.py" />
      <source>The grid's cells are skewed, and these formats hold only rectangles; resample it first with Warp (reproject).</source>
      <translation>As células da grade são oblíquas, e estes formatos só guardam retângulos; reamostre-a antes com Reprojetar coordenadas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/exports/nodes.py" />
      <source>The grid is rotated by {angle:.3g}°, which would be lost in {kind}; export it as a Geosoft grid or GXF, or resample it first with Warp (reproject).</source>
      <translation>A grade está rotacionada em {angle:.3g}°, o que se perderia em {kind}; exporte-a como grade Geosoft ou GXF, ou reamostre-a antes com Reprojetar coordenadas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/exports/raster.py" />
      <source>A .{extension} file cannot hold this grid; use one of {formats}.</source>
      <translation>Um arquivo .{extension} não comporta esta grade; use um destes: {formats}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/exports/raster.py" />
      <source>The grid cannot be written as {extension} ({reason}); check the free space, or write a .tif instead.</source>
      <translation>A grade não pode ser gravada como {extension} ({reason}); verifique o espaço livre ou grave um .tif.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/exports/raster.py" />
      <source>its cells would move</source>
      <translation>suas células mudariam de lugar</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/exports/raster.py" />
      <source>it reads back with other values</source>
      <translation>ao ser relida, ela tem outros valores</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/exports/surfer.py" />
      <source>A Surfer grid has at least 2 x 2 nodes and at most {most} million, and this one has {columns} x {rows}; choose another format.</source>
      <translation>Uma grade Surfer tem no mínimo 2 x 2 nós e no máximo {most} milhões, e esta tem {columns} x {rows}; escolha outro formato.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/ers.py" />
      <source>CRS from the ERS header: {crs}.</source>
      <translation>SRC do cabeçalho ERS: {crs}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/ers.py" />
      <source>{file} is turned by {angle:g}°, taken as anticlockwise about its registration point. QGIS draws the file itself unturned.</source>
      <translation>{file} tem rotação de {angle:g}°, tomada como anti-horária em torno do seu ponto de registro. O QGIS desenha o próprio arquivo sem a rotação.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/geosoft.py" />
      <source>{file} is a Geosoft binary grid.</source>
      <translation>{file} é uma grade binária Geosoft.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/geosoft.py" />
      <source>CRS from the XML file beside it: {crs}.</source>
      <translation>SRC do arquivo XML que a acompanha: {crs}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/geosoft.py" />
      <source>{file} lies on a plane with its own origin and direction, so its coordinates are not the CRS's; export it as a plain map grid, or take it as a local one (SITE_GRID).</source>
      <translation>{file} está em um plano com origem e direção próprias, e suas coordenadas não são as do SRC; exporte-a como uma grade de mapa comum, ou tome-a como grade local (SITE_GRID).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/geosoft.py" />
      <source>{file} is a Geosoft colour grid, a picture without values; use the survey's data grid.</source>
      <translation>{file} é uma grade de cores Geosoft, uma imagem sem valores; use a grade de dados do levantamento.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/geosoft_gi.py" />
      <source>No CRS could be read from {file}.</source>
      <translation>Não foi possível ler um SRC de {file}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/gmt.py" />
      <source>{file} is a grid in GMT's older layout.</source>
      <translation>{file} é uma grade no formato antigo do GMT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/gmt.py" />
      <source>{file} is in GMT's native binary format; convert it to netCDF with gmt grdconvert.</source>
      <translation>{file} está no formato binário nativo do GMT; converta-o para netCDF com gmt grdconvert.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/gxf.py" />
      <source>{file} is a GXF grid.</source>
      <translation>{file} é uma grade GXF.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/gxf.py" />
      <source>The grid is stored with #SENSE {sense}. Its origin is taken as the bottom left corner, as GXF defines it, so QGIS may draw the file itself elsewhere.</source>
      <translation>A grade está armazenada com #SENSE {sense}. Sua origem é tomada como o canto inferior esquerdo, como define o GXF; por isso, o QGIS pode desenhar o arquivo original em outro lugar.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/icgem.py" />
      <source>{file} is an ICGEM grid of {name}.</source>
      <translation>{file} é uma grade do ICGEM de {name}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/icgem.py" />
      <source>It lies {height:g} m above the ellipsoid, which is taken as sea level.</source>
      <translation>Ela está {height:g} m acima do elipsoide, que é tomado como o nível do mar.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/lengths.py" />
      <source>{file} gives its coordinates in {unit}, but they are taken to be in the CRS's unit ({other}); check the CRS.</source>
      <translation>{file} informa suas coordenadas em {unit}, mas elas são tomadas na unidade do SRC ({other}); verifique o SRC.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/lengths.py" />
      <source>{file} gives its coordinates in {unit}. They are converted ({other}), so QGIS may draw the file itself elsewhere.</source>
      <translation>{file} informa suas coordenadas em {unit}. Elas são convertidas ({other}), de modo que o QGIS pode desenhar o próprio arquivo em outro lugar.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/netcdf.py" />
      <source>In {file}, the coordinates {name} have gaps or repeats; export the grid again, with its coordinates in double precision.</source>
      <translation>Em {file}, as coordenadas {name} têm lacunas ou repetições; exporte a grade novamente, com as coordenadas em precisão dupla.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/netcdf.py" />
      <source>In {file}, the spacing of {name} is uneven, from {least:.4g} to {most:.4g}; the values are interpolated linearly to even cells.</source>
      <translation>Em {file}, o espaçamento de {name} é irregular, de {least:.4g} a {most:.4g}; os valores são interpolados linearmente para células regulares.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/netcdf.py" />
      <source>The file has longitude and latitude axes but no CRS: taking it as WGS 84.</source>
      <translation>O arquivo tem eixos de longitude e latitude, mas não tem SRC: adota-se o WGS 84.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/opening.py" />
      <source>The file holds several grids ({names}); name one as the column or variable (FIELD) in Import grid.</source>
      <translation>O arquivo contém várias grades ({names}); indique uma como coluna ou variável (FIELD) em Importar grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/repairs.py" />
      <source>Taking the limits in the ZMap header as the centres of the outer cells.</source>
      <translation>Os limites do cabeçalho ZMap são tomados como os centros das células externas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/xyz_grid.py" />
      <source>Values from the column {name}; nodes without a row: {count}.</source>
      <translation>Valores da coluna {name}; nós sem linha na tabela: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/xyz_grid.py" />
      <source>{file} is in no grid format that Potfield knows. If it has a header file (.ers, .hdr), keep that beside it; if it is a survey, use Import survey (importsurvey); otherwise export it again as GeoTIFF.</source>
      <translation>{file} não está em nenhum formato de grade que o Potfield conheça. Se tiver um arquivo de cabeçalho (.ers, .hdr), mantenha-o ao lado; se for um levantamento, use Importar levantamento (importsurvey); caso contrário, exporte-o novamente como GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/xyz_grid.py" />
      <source>{file} has coordinates but no column of values; export it with them.</source>
      <translation>{file} tem coordenadas, mas nenhuma coluna de valores; exporte-o com eles.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/xyz_grid.py" />
      <source>{file} has several columns of values ({names}); name one as the column (FIELD) in Import grid, or use Import survey (importsurvey) if these are points.</source>
      <translation>{file} tem várias colunas de valores ({names}); indique uma como coluna (FIELD) em Importar grade ou, se forem pontos, use Importar levantamento (importsurvey).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/grids/xyz_grid.py" />
      <source>The points in {file} are not the nodes of a regular grid; load them with Import survey (importsurvey) and grid them with Grid points (gridpoints).</source>
      <translation>Os pontos de {file} não são os nós de uma grade regular; carregue-os com Importar levantamento (importsurvey) e use Interpolar pontos em grade (gridpoints).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/last_value.py" />
      <source>{file} seems to be cut short within its last value; copy it again, or if it is whole, end it with a line break.</source>
      <translation>{file} parece estar truncado no meio do último valor; copie-o de novo ou, se estiver inteiro, termine-o com uma quebra de linha.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/book_clock.py" />
      <source>The times in {file} may be of afternoons or of nights; write them as in 14:05, 02:05 or 2:05 PM.</source>
      <translation>Os horários de {file} podem ser da tarde ou da madrugada; escreva-os como 14:05, 02:05 ou 2:05 PM.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/book_clock.py" />
      <source>The time goes back in line {line} of {file}, so its day or its half of the day is unclear; give each row its date, and a time such as 14:05.</source>
      <translation>A hora retrocede na linha {line} de {file}, e não fica claro qual é o dia ou o período do dia; dê a cada linha a sua data e uma hora como 14:05.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/book_clock.py" />
      <source>In {file}, the clock starts again after noon or midnight, so {count} times are taken as 12 or 24 hours later, from line {line}.</source>
      <translation>Em {file}, o relógio recomeça após o meio-dia ou a meia-noite, e por isso {count} horários são tomados como 12 ou 24 horas mais tarde, a partir da linha {line}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/cg5.py" />
      <source>{file} does not say if its tide was applied; it is taken to be.</source>
      <translation>{file} não diz se a maré foi aplicada; supõe-se que sim.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/cg5.py" />
      <source>The meter's terrain correction is on in {file}, and is not taken out of the readings; see that the terrain is not corrected for twice.</source>
      <translation>A correção de terreno do gravímetro está ligada em {file}, e não é retirada das leituras; cuide para que o terreno não seja corrigido duas vezes.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/cg5_stations.py" />
      <source>The stations of {file} are named by its notes.</source>
      <translation>As estações de {file} têm os nomes dados nas suas notas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/columns.py" />
      <source>No column of {file} is known as the stations' names; choose one of {names} (STATION_FIELD).</source>
      <translation>Nenhuma coluna de {file} é reconhecida como a dos nomes das estações; escolha uma de {names} (STATION_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/columns.py" />
      <source>In {file}, the heights are {name}.</source>
      <translation>Em {file}, as altitudes são {name}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/columns.py" />
      <source>{geoid} is subtracted from {name}, for heights above sea level.</source>
      <translation>{geoid} é subtraída de {name}, para dar altitudes acima do nível do mar.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/columns.py" />
      <source>By its name, {name} in {file} is above the ellipsoid, and not above sea level. Add a column named geoid with the geoid's height, or to take these heights as they are, choose their column (HEIGHT_FIELD).</source>
      <translation>Pelo nome, {name} em {file} está acima do elipsoide, e não do nível do mar. Adicione uma coluna chamada geoid com a altura geoidal ou, para usar essas altitudes como estão, escolha a sua coluna (HEIGHT_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/columns.py" />
      <source>By its name, {name} is above the ellipsoid, and so are the heights that are written; give the geoid's height when you reduce the stations (GEOID or GEOID_HEIGHT).</source>
      <translation>Pelo nome, {name} está acima do elipsoide, assim como as altitudes gravadas; informe a altura geoidal ao reduzir as estações (GEOID ou GEOID_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/columns.py" />
      <source>Any of {names} in {file} could be the height above sea level; choose one (HEIGHT_FIELD).</source>
      <translation>Qualquer uma de {names} em {file} pode ser a altitude acima do nível do mar; escolha uma (HEIGHT_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/field_book.py" />
      <source>{file} is no CG-5, CG-6 or Burris file, nor a table with a column named reading or gravity; it has {names}.</source>
      <translation>{file} não é um arquivo de CG-5, CG-6 ou Burris, nem uma tabela com uma coluna chamada leitura ou gravidade; ele tem {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/field_book.py" />
      <source>In {file}, the stations are {station} and the readings are {names}.</source>
      <translation>Em {file}, as estações são {station} e as leituras são {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/field_book.py" />
      <source>{name} in {file} is taken as mGal, which needs no calibration (CALIBRATION). If it holds counter readings, name it reading; if not, add (mGal) to its name.</source>
      <translation>{name} em {file} é lida como mGal, o que dispensa calibração (CALIBRATION). Se contém leituras do contador, chame-a de leitura; se não, acrescente (mGal) ao nome.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/field_book.py" />
      <source>{file} has the column {tide}, so {name} may already be corrected for the tide. If it is, add none; if it is not, choose Longman's (TIDE).</source>
      <translation>{file} tem a coluna {tide}, portanto {name} pode já estar corrigida da maré. Se estiver, não adicione nenhuma; se não, escolha a de Longman (TIDE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/field_book.py" />
      <source>{name} in {file} is taken as counter readings; give the meter's table (CALIBRATION), or if it is in mGal, name it gravity.</source>
      <translation>{name} em {file} é tomada como leituras do contador; informe a tabela do gravímetro (CALIBRATION) ou, se está em mGal, chame-a de gravidade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/field_book.py" />
      <source>{file} does not say which of its rows are for the meter “{meter}”; give it and the readings a column named meter.</source>
      <translation>{file} não diz quais de suas linhas são do gravímetro “{meter}”; dê a ele e às leituras uma coluna chamada gravímetro.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/gradients.py" />
      <source>{name} in {file} is taken as the vertical gradient, but is far from the usual 0.31 mGal/m; give it in mGal/m and say so in its heading, or rename it.</source>
      <translation>{name} em {file} é tomado como o gradiente vertical, mas está longe dos 0,31 mGal/m habituais; informe-o em mGal/m e indique isso no cabeçalho, ou renomeie a coluna.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/gradients.py" />
      <source>In {file}, the vertical gradients are {name}.</source>
      <translation>Em {file}, os gradientes verticais são {name}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/opening.py" />
      <source>Readings that are given twice, and used once: {count}.</source>
      <translation>Leituras informadas duas vezes, e usadas uma só: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/opening.py" />
      <source>{count} readings in {files} differ from those that an earlier file gives for the same meter and time; give only the right file (MORE_FILES).</source>
      <translation>{count} leituras em {files} diferem das que um arquivo anterior dá para o mesmo gravímetro e a mesma hora; forneça só o arquivo certo (MORE_FILES).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/opening.py" />
      <source>{file}: {count} readings by {meters}, from {first} to {last} by the clock.</source>
      <translation>{file}: {count} leituras de {meters}, de {first} a {last} pelo relógio.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/opening.py" />
      <source>{count} stations have the same height in {file}, {height:g} m, so it is not their own and is not used.</source>
      <translation>{count} estações têm a mesma altitude em {file}, {height:g} m, que portanto não é a delas e não é usada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/positions.py" />
      <source>In {file}, the stations are {station}.</source>
      <translation>Em {file}, as estações são {station}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/positions.py" />
      <source>No station of the survey ({stations}) is in {file} ({names}); make the names agree, or choose their column (STATION_FIELD).</source>
      <translation>Nenhuma estação do levantamento ({stations}) está em {file} ({names}); faça os nomes coincidirem, ou escolha sua coluna (STATION_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/positions.py" />
      <source>The positions in {file} cannot be placed on the globe, as the tide and normal gravity need; give the CRS that they are in (CRS).</source>
      <translation>As posições em {file} não podem ser situadas no globo, como a maré e a gravidade normal exigem; informe o SRC em que estão (CRS).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/positions.py" />
      <source>{file} gives the station {station} positions that are {distance:.1f} m apart; keep one, or if each line numbers its own stations, say so (BY_LINE).</source>
      <translation>{file} dá à estação {station} posições que distam {distance:.1f} m; mantenha uma ou, se cada linha numera suas próprias estações, indique isso (BY_LINE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/rows.py" />
      <source>{file} seems cut short within line {line}, which is left out; if readings are missing, copy it from the meter again.</source>
      <translation>{file} parece truncado na linha {line}, que é deixada de fora; se faltam leituras, copie-o de novo do gravímetro.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/rows.py" />
      <source>Rows of {file} left out because they are commented out: {count} (lines {lines}).</source>
      <translation>Linhas de {file} deixadas de fora por estarem comentadas: {count} (linhas {lines}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/rows.py" />
      <source>Rows of {file} left out because they are damaged, or lack a station, a time or a reading: {count} (lines {lines}).</source>
      <translation>Linhas de {file} deixadas de fora por estarem danificadas, ou sem estação, horário ou leitura: {count} (linhas {lines}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/rows.py" />
      <source>The dates and times of {file} are missing or unclear; give each reading a date, as in 2024-06-30, and a time, as in 14:05.</source>
      <translation>As datas e os horários de {file} faltam ou não são claros; dê a cada leitura uma data, como em 2024-06-30, e um horário, como em 14:05.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/meters/rows.py" />
      <source>No row of {file} is known as a reading; give the whole file as the meter wrote it, or a table with the columns station, date, time and gravity.</source>
      <translation>Nenhuma linha de {file} foi reconhecida como leitura; forneça o arquivo inteiro, como o gravímetro o gravou, ou uma tabela com as colunas estação, data, hora e gravidade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/refusals.py" />
      <source>{file} holds less than its header says, so it is cut short or damaged; copy or export it again.</source>
      <translation>{file} contém menos do que o cabeçalho indica; está truncado ou danificado. Copie-o ou exporte-o de novo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/refusals.py" />
      <source>{file} is damaged or cut short; copy or export it again.</source>
      <translation>{file} está danificado ou truncado; copie-o ou exporte-o de novo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/refusals.py" />
      <source>{file} is a vertical section, not a map; use a grid in plan, or to see the section by distance and height, import it as a local grid (SITE_GRID).</source>
      <translation>{file} é uma seção vertical, não um mapa; use uma grade em planta ou, para ver a seção por distância e altitude, importe-a como grade local (SITE_GRID).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/refusals.py" />
      <source>The header of {file} claims {columns} x {rows} cells, which cannot be right; copy or export it again.</source>
      <translation>O cabeçalho de {file} declara {columns} x {rows} células, o que não pode estar certo; copie-o ou exporte-o de novo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/refusals.py" />
      <source>{file} is not a file; check the path.</source>
      <translation>{file} não é um arquivo; verifique o caminho.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/refusals.py" />
      <source>{file} is empty; copy or export it again.</source>
      <translation>{file} está vazio; copie-o ou exporte-o de novo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/refusals.py" />
      <source>Reading {file} needs about {need:.0f} MB of memory and the budget is {budget:.0f} MB; unpack or split it, or raise the memory budget (MEMORY_BUDGET).</source>
      <translation>A leitura de {file} precisa de cerca de {need:.0f} MB de memória e o limite é de {budget:.0f} MB; descompacte ou divida o arquivo, ou aumente o limite de memória (MEMORY_BUDGET).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/axes.py" />
      <source>{name} is read with its minutes or seconds from {parts}.</source>
      <translation>{name} é lida com os seus minutos ou segundos de {parts}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/axes.py" />
      <source>The hemisphere of {name} is read from {column}.</source>
      <translation>O hemisfério de {name} é lido de {column}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/axes.py" />
      <source>The heading of {name} says {side}, but its values have both signs; make south and west negative, and take the letter out of the heading.</source>
      <translation>O cabeçalho de {name} diz {side}, mas seus valores têm os dois sinais; deixe sul e oeste negativos, e tire a letra do cabeçalho.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/axes.py" />
      <source>The heading of {name} says {side}, so it is read as negative.</source>
      <translation>O cabeçalho de {name} indica {side}, por isso os valores são lidos como negativos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/axes.py" />
      <source>{name} is read as degrees and their parts in one number.</source>
      <translation>{name} é lida como graus e suas subdivisões em um só número.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/builder.py" />
      <source>Rows left out because they do not fit the {width} columns: {count} (lines {lines}).</source>
      <translation>Linhas descartadas por não corresponderem às {width} colunas: {count} (linhas {lines}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/builder.py" />
      <source>Commas in numbers are read as decimal marks.</source>
      <translation>As vírgulas nos números são lidas como separadores decimais.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/builder.py" />
      <source>The comma in {value}, in the column {name}, could mark decimals or thousands; choose the decimal mark (DECIMAL) in Import survey.</source>
      <translation>A vírgula em {value}, na coluna {name}, pode separar decimais ou milhares; escolha o separador decimal (DECIMAL) em Importar levantamento.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/builder.py" />
      <source>Cells of {name} that are not numbers, such as {value}, are left empty: {count} (lines {lines}).</source>
      <translation>As células de {name} que não são números, como {value}, ficam vazias: {count} (linhas {lines}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/builder.py" />
      <source>Numbers in {name} such as {value} are read as thousands: {count} (lines {lines}); if they are not, choose the decimal mark (DECIMAL).</source>
      <translation>Números de {name} como {value} são lidos como milhares: {count} (linhas {lines}); se não forem, escolha o separador decimal (DECIMAL).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/builder.py" />
      <source>{value} in the column {name} (line {line}) would be far larger than the rest if read as thousands; choose the decimal mark (DECIMAL) in Import survey.</source>
      <translation>{value} na coluna {name} (linha {line}) seria muito maior que os demais se lido como milhares; escolha o separador decimal (DECIMAL) em Importar levantamento.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/components.py" />
      <source>The total field is computed from {names}.</source>
      <translation>O campo total é calculado a partir de {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinate_columns.py" />
      <source>Other coordinates, which are not used: {names}.</source>
      <translation>Outras coordenadas, que não são usadas: {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinate_columns.py" />
      <source>It is unclear which columns of {file} hold the coordinates; in Import survey, choose X (X_FIELD) and Y (Y_FIELD) from {names}.</source>
      <translation>Não está claro quais colunas de {file} contêm as coordenadas; em Importar levantamento, escolha X (X_FIELD) e Y (Y_FIELD) entre {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinate_columns.py" />
      <source>The sensor's place seems to be in {x} and {y}; give their CRS (CRS), or choose other columns as X (X_FIELD) and Y (Y_FIELD).</source>
      <translation>A posição do sensor parece estar em {x} e {y}; informe o SRC delas (CRS), ou escolha outras colunas como X (X_FIELD) e Y (Y_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinate_columns.py" />
      <source>No row has numbers in both {x} and {y}; choose X and Y from {names}.</source>
      <translation>Nenhuma linha tem números em {x} e em {y}; escolha X e Y entre {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinates.py" />
      <source>X and Y are both {x}; choose two columns.</source>
      <translation>X e Y são ambos {x}; escolha duas colunas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinates.py" />
      <source>Coordinates: X is {x} and Y is {y}.</source>
      <translation>Coordenadas: X é {x} e Y é {y}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinates.py" />
      <source>Coordinates guessed from the names: X is {x} and Y is {y}.</source>
      <translation>Coordenadas deduzidas dos nomes: X é {x} e Y é {y}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinates.py" />
      <source>No CRS was given: taking {x} and {y} as WGS 84; give the CRS if it is another.</source>
      <translation>Nenhum SRC foi informado: {x} e {y} são tomados como WGS 84; informe o SRC, se for outro.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinates.py" />
      <source>Rows left out because their coordinates are missing or impossible: {count} (lines {lines}).</source>
      <translation>Linhas descartadas por coordenadas ausentes ou impossíveis: {count} (linhas {lines}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinates.py" />
      <source>Every row is at 0,0, as when a GPS has no fix; add the positions to the file.</source>
      <translation>Todas as linhas estão em 0,0, como quando o GPS está sem sinal; acrescente as posições ao arquivo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinates.py" />
      <source>Rows left out because they are at 0,0 or a dummy position, as when a GPS has no fix: {count} (lines {lines}).</source>
      <translation>Linhas descartadas por estarem em 0,0 ou em uma posição nula, como quando o GPS está sem sinal: {count} (linhas {lines}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinates.py" />
      <source>Rows that lie far from all the others: {count} (lines {lines}); check their coordinates.</source>
      <translation>Linhas com posição distante de todas as outras: {count} (linhas {lines}); confira as suas coordenadas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinates.py" />
      <source>{name} is too large to be in {unit}, as its heading says; correct the heading.</source>
      <translation>{name} é grande demais para estar em {unit}, como diz o seu cabeçalho; corrija o cabeçalho.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinates.py" />
      <source>{name} is in {unit}, so it is multiplied by {factor:.9g} to place the points.</source>
      <translation>{name} está em {unit}, por isso é multiplicada por {factor:.9g} para posicionar os pontos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinates.py" />
      <source>The CRS is in degrees, but {x} and {y} do not hold longitudes and latitudes; give their own CRS, or check that X and Y are not swapped.</source>
      <translation>O SRC é em graus, mas {x} e {y} não contêm longitudes e latitudes; informe o SRC correto ou verifique se X e Y não estão trocados.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/coordinates.py" />
      <source>{x} and {y} are in degrees, but the CRS is projected; give the CRS that they are in, such as EPSG:4326.</source>
      <translation>{x} e {y} estão em graus, mas o SRC é projetado; informe o SRC em que estão, como EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/places.py" />
      <location filename="../../potfield_qgis/formats/tables/dumps/gem.py" />
      <location filename="../../potfield_qgis/formats/tables/gdf2/projection.py" />
      <source>{file} states the CRS {crs}.</source>
      <translation>{file} declara o SRC {crs}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/places.py" />
      <location filename="../../potfield_qgis/formats/tables/dumps/gem.py" />
      <location filename="../../potfield_qgis/formats/tables/gdf2/projection.py" />
      <source>The CRS in {file} ({name}) is not understood; give the CRS.</source>
      <translation>O SRC em {file} ({name}) não foi compreendido; informe o SRC.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/reading.py" />
      <source>{file} has no values in a channel {name}; choose from {names}.</source>
      <translation>{file} não tem valores em um canal {name}; escolha entre {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/reading.py" />
      <source>The channels of {file} would make {count} fields, more than a layer holds; choose fewer (CHANNELS). The widest are {names}.</source>
      <translation>Os canais de {file} dariam {count} campos, mais do que cabe em uma camada; escolha menos (CHANNELS). Os mais largos são {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/rows.py" />
      <source>fiducials that do not match, on {name}</source>
      <translation>fiduciais que não correspondem, em {name}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/rows.py" />
      <source>the type of the line {name}</source>
      <translation>o tipo da linha {name}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/rows.py" />
      <source>{file} is a Geosoft database without readings; get it again.</source>
      <translation>{file} é um banco de dados Geosoft sem leituras; obtenha-o novamente.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/rows.py" />
      <source>Rows left out because they have a place but only dummies: {count}.</source>
      <translation>Linhas descartadas por terem posição, mas só valores nulos: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/rows.py" />
      <source>A Geosoft database. Lines: {count}. Channels with values: {names}.</source>
      <translation>Um banco de dados Geosoft. Linhas: {count}. Canais com valores: {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/rows.py" />
      <source>Some channels ({names}) were not sampled at every row's fiducial. Between samples, measurements are interpolated, and whole numbers and text repeated.</source>
      <translation>Alguns canais ({names}) não foram amostrados em todos os fiduciais. Entre as amostras, as medidas são interpoladas, e os números inteiros e os textos, repetidos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/rows.py" />
      <source>Readings left out because their line has no coordinates at their fiducials: {count} (on {names}).</source>
      <translation>Leituras descartadas porque sua linha não tem coordenadas nos fiduciais delas: {count} (em {names}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/storage.py" />
      <source>{file} has something that Potfield does not know ({feature}). If it is a channel's, choose other channels (CHANNELS); or export the database as Geosoft XYZ.</source>
      <translation>{file} tem algo que o Potfield não conhece ({feature}). Se for de um canal, escolha outros canais (CHANNELS); ou exporte o banco de dados como Geosoft XYZ.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/storage.py" />
      <source>version {code}</source>
      <translation>versão {code}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/storage.py" />
      <source>storage of kind {code} in {name}</source>
      <translation>armazenamento do tipo {code} em {name}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/storage.py" />
      <source>values of type {code} in {name}</source>
      <translation>valores do tipo {code} em {name}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/storage.py" />
      <source>a scale of {scale:g} in {name}</source>
      <translation>uma escala de {scale:g} em {name}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/database/storage.py" />
      <source>compression of kind {code}</source>
      <translation>compressão do tipo {code}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/delimited.py" />
      <source>Line {line} gives the columns' units.</source>
      <translation>A linha {line} dá as unidades das colunas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/delimited.py" />
      <source>Line {line} looks like a header, but does not name exactly the {width} columns; they are numbered instead.</source>
      <translation>A linha {line} parece um cabeçalho, mas não nomeia exatamente as {width} colunas; por isso, elas são numeradas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/delimited.py" />
      <source>{file} ends without a line break, so its last value may be cut short; compare it with the original.</source>
      <translation>{file} termina sem quebra de linha, e o último valor pode estar truncado; compare-o com o original.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/delimited.py" />
      <source>{file} is cut short within line {line}; copy it again, or delete that line to read what is there.</source>
      <translation>{file} está truncado na linha {line}; copie-o de novo ou exclua essa linha para ler o que existe.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/dumps/g856.py" />
      <source>{file} is a Geometrics G-856 dump, in tenths of nT.</source>
      <translation>{file} é um arquivo do Geometrics G-856, em décimos de nT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/dumps/g858.py" />
      <source>The readings are placed by their times, between the GPS's fixes.</source>
      <translation>As leituras são posicionadas pelos seus horários, entre as posições do GPS.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/dumps/g858.py" />
      <source>The readings are placed by their times, between the marks, on a site grid.</source>
      <translation>As leituras são posicionadas pelos seus horários, entre as marcas, em uma malha local.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/dumps/gem.py" />
      <source>The parts of {file} are in different coordinate systems; save each in a file of its own, and import those together.</source>
      <translation>As partes de {file} estão em sistemas de coordenadas diferentes; salve cada uma em um arquivo próprio e importe-os juntos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/dumps/gem.py" />
      <source>{file} has no date, so that in its name is taken: {date}.</source>
      <translation>{file} não tem data, e usa-se a do seu nome: {date}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/dumps/gem.py" />
      <source>The clock of {file} falls back at lines {lines}, where the next day is taken to begin. If more days passed, give each day a file with its own date.</source>
      <translation>O relógio de {file} recua nas linhas {lines}, onde se considera que começa o dia seguinte. Se passaram mais dias, dê a cada dia um arquivo com a sua data.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/dumps/iaga.py" />
      <source>{file} has neither the total field nor the components that give it; download the record with F, or with X, Y and Z.</source>
      <translation>{file} não tem o campo total nem as componentes que o fornecem; baixe o registro com F, ou com X, Y e Z.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/dumps/ubc.py" />
      <source>{file} states the main field: inclination {inclination:g}°, declination {declination:g}°, intensity {intensity:g} nT.</source>
      <translation>{file} declara o campo principal: inclinação {inclination:g}°, declinação {declination:g}°, intensidade {intensity:g} nT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/dumps/ubc.py" />
      <source>{file} holds the anomaly along another direction than the field's, which is no total field; do not reduce it to the pole.</source>
      <translation>{file} contém a anomalia em uma direção diferente da do campo, que não é um campo total; não a reduza ao polo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/dumps/ubc.py" />
      <source>{file} is read as UBC-GIF observations.</source>
      <translation>{file} é lido como observações do UBC-GIF.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/gdf2/definition.py" />
      <source>{file} has a definition that cannot be used ({entry}); correct it, or get it again.</source>
      <translation>{file} tem uma definição que não pode ser usada ({entry}); corrija-o ou obtenha-o de novo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/gdf2/records.py" />
      <source>The records of {file} do not fit the fields in {definition}; check that the two belong together and are whole.</source>
      <translation>Os registros de {file} não correspondem aos campos de {definition}; verifique se os dois formam um par e estão íntegros.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/gdf2/records.py" />
      <source>The records of {file} hold more numbers than {definition} defines, so its names may be on the wrong ones; add the missing field to it.</source>
      <translation>Os registros de {file} têm mais números do que {definition} define, e os nomes podem estar nos números errados; acrescente a ele o campo que falta.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/gdf2/records.py" />
      <source>The records of {file} end in more than {definition} defines, which is kept as the field {name}.</source>
      <translation>Os registros de {file} terminam com mais do que {definition} define, o que é mantido como o campo {name}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/gdf2/records.py" />
      <source>ASEG-GDF2, with the fields in {file}.</source>
      <translation>ASEG-GDF2, com os campos de {file}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/gdf2/records.py" />
      <source>Values of {names} that are the declared NULL, rounded to the field's format, are left empty (lines {lines}).</source>
      <translation>Os valores de {names} que são o NULL declarado, arredondado para o formato do campo, ficam vazios (linhas {lines}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/joining.py" />
      <source>Only one of {first} and {other} states its CRS; give the CRS that both are in (CRS).</source>
      <translation>Só um entre {first} e {other} declara o seu SRC; informe o SRC em que ambos estão (CRS).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/joining.py" />
      <source>Only some of the files have the columns {names}, which are NULL for the others.</source>
      <translation>Só alguns dos arquivos têm as colunas {names}, que ficam NULL para os outros.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/joining.py" />
      <source>The files have {name} in different units ({units}); convert them to one.</source>
      <translation>Os arquivos têm {name} em unidades diferentes ({units}); converta-os para uma só.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/letter_o.py" />
      <source>The O of {name} may be east (Ost) or west (oeste); say which (LETTER_O) in Import survey, or write E or W in its place.</source>
      <translation>A letra O de {name} pode ser leste (Ost) ou oeste; indique qual (LETTER_O) em Importar levantamento, ou escreva E ou W no lugar dele.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/letter_o.py" />
      <source>The O of {name} is read as east.</source>
      <translation>A letra O de {name} é lida como leste.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/letter_o.py" />
      <source>The O of {name} is read as west.</source>
      <translation>A letra O de {name} é lida como oeste.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/misplacing.py" />
      <source>{x} and {y} seem to be swapped; give {y} as X (X_FIELD) and {x} as Y (Y_FIELD).</source>
      <translation>{x} e {y} parecem estar trocados; informe {y} como X (X_FIELD) e {x} como Y (Y_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/misplacing.py" />
      <source>{x} and {y} lie far outside the area of {crs}; give the CRS that they are in (CRS), or say that they are on a local site grid (SITE_GRID).</source>
      <translation>{x} e {y} ficam muito fora da área de {crs}; informe o SRC em que estão (CRS), ou indique que estão em uma malha local (SITE_GRID).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/misplacing.py" />
      <source>The rows of {file} are in several UTM zones, and {crs} is only one; give their longitudes and latitudes, or put each zone in a file of its own.</source>
      <translation>As linhas de {file} estão em vários fusos UTM, e {crs} é apenas um; informe suas longitudes e latitudes, ou ponha cada fuso em um arquivo próprio.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/misplacing.py" />
      <source>{x} and {y} are whole degrees, which most rows share; if their minutes are in other columns, name those as in lat_min and lat_sec.</source>
      <translation>{x} e {y} são graus inteiros, comuns à maioria das linhas; se os minutos estiverem em outras colunas, nomeie-as como lat_min e lat_sec.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/misplacing.py" />
      <source>If the places are right as they are, tick TRUST_INPUT.</source>
      <translation>Se as posições estão certas como estão, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/opening.py" />
      <source>{file} has no such choice as {option}, so all of it is read.</source>
      <translation>A opção {option} não se aplica a {file}, que é lido por inteiro.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/opening.py" />
      <source>{file} only defines the fields; put {data} in the same folder.</source>
      <translation>{file} apenas define os campos; coloque {data} na mesma pasta.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/other_lines.py" />
      <source>Lines above the table, taken as its title: {lines}.</source>
      <translation>Linhas acima da tabela, tomadas como título: {lines}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/other_lines.py" />
      <source>Comment lines among the rows: {count} (lines {lines}).</source>
      <translation>Linhas de comentário entre os dados: {count} (linhas {lines}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/other_lines.py" />
      <source>Rows left out because they begin with a comment mark: {count} (lines {lines}).</source>
      <translation>Linhas descartadas por começarem com uma marca de comentário: {count} (linhas {lines}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/other_lines.py" />
      <source>Rows whose # is read as part of a label, and not as a comment mark: {count} (lines {lines}).</source>
      <translation>Linhas cujo # é lido como parte de um rótulo, e não como marca de comentário: {count} (linhas {lines}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/placing.py" />
      <source>The CRS that the file states may be that of {x} and {y} alone; give the CRS of the columns that you chose (CRS).</source>
      <translation>O SRC que o arquivo declara pode ser apenas o de {x} e {y}; informe o SRC das colunas escolhidas (CRS).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/placing.py" />
      <source>The longitudes and latitudes place the points.</source>
      <translation>As longitudes e latitudes posicionam os pontos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/placing.py" />
      <source>Give the CRS that they are in (CRS).</source>
      <translation>Informe o SRC em que eles estão (CRS).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/placing.py" />
      <source>In {crs}, {x} and {y} lie {distance:.0f} km from {longitude} and {latitude}.</source>
      <translation>Em {crs}, {x} e {y} ficam a {distance:.0f} km de {longitude} e {latitude}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/table.py" />
      <source>{file} has no column {name}; choose one of {names}.</source>
      <translation>{file} não tem a coluna {name}; escolha entre {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/table.py" />
      <source>{file} has no table of numbers in a format that Potfield knows; check that it is the survey's data file, or export it as CSV.</source>
      <translation>{file} não tem uma tabela de números em um formato que o Potfield conheça; confira se é o arquivo de dados do levantamento, ou exporte-o como CSV.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/table.py" />
      <source>The coordinates in {name} cannot be read, such as {value} in line {line}; write them as plain numbers, or as in 15°30'12.6"S.</source>
      <translation>Não é possível ler as coordenadas de {name}, como {value} na linha {line}; escreva-as como números simples, ou como em 15°30'12.6"S.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/totals.py" />
      <source>Rows left out because they hold totals, means or the like of the others: {count} (lines {lines}).</source>
      <translation>Linhas descartadas por conterem totais, médias ou outros resumos das demais: {count} (linhas {lines}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/workbook.py" />
      <source>Reading the sheet {name}; its rows are called lines.</source>
      <translation>Lendo a aba {name}; os números de linha são os dela.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/workbook.py" />
      <source>{file} has stray cells far from its table; delete them, or save the sheet as CSV.</source>
      <translation>{file} tem células soltas longe da tabela; exclua-as, ou salve a planilha como CSV.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/workbook.py" />
      <source>Cells to the right of the table are left out (lines {lines}); to keep them, give their column a heading.</source>
      <translation>As células à direita da tabela são descartadas (linhas {lines}); para mantê-las, dê um título à sua coluna.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/workbook.py" />
      <source>This QGIS cannot read {kind} workbooks; save the sheet of {file} as CSV.</source>
      <translation>Este QGIS não lê planilhas {kind}; salve a aba de {file} como CSV.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/workbook.py" />
      <source>{file} has no sheet {name} with anything in it; choose one of {names}.</source>
      <translation>{file} não tem uma aba {name} com conteúdo; escolha uma entre {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/workbook.py" />
      <source>{file} has several sheets with tables ({names}); choose one (SHEET) in Import survey, or save it alone.</source>
      <translation>{file} tem várias abas com tabelas ({names}); escolha uma (SHEET) em Importar levantamento ou salve-a sozinha.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/tables/workbook.py" />
      <source>Only the sheet {name} names coordinates; to read one of {names} instead, choose it (SHEET).</source>
      <translation>Só a aba {name} nomeia coordenadas; para ler uma entre {names}, escolha-a (SHEET).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/text.py" />
      <source>There is no encoding {encoding}; give one such as utf-8 or cp1251.</source>
      <translation>A codificação {encoding} não existe; informe uma como utf-8 ou cp1251.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/text.py" />
      <source>{file} is not in the encoding {encoding}; give another, or none.</source>
      <translation>{file} não está na codificação {encoding}; informe outra, ou nenhuma.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/text.py" />
      <source>{file} is not UTF-8, and is read as Windows-1252; if its letters come out wrong, give its encoding (ENCODING).</source>
      <translation>{file} não é UTF-8 e é lido como Windows-1252; se as letras saírem erradas, informe a codificação (ENCODING).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/text.py" />
      <source>{file} is in no format that Potfield knows; export the survey as CSV or Geosoft XYZ, or use Import grid (importgrid) if it is a grid. For UTF-16 with no byte-order mark, give utf-16-le as the encoding (ENCODING).</source>
      <translation>{file} não está em um formato que o Potfield conheça; exporte o levantamento como CSV ou Geosoft XYZ, ou use Importar grade (importgrid) se for uma grade. Para UTF-16 sem marca de ordem de bytes, informe utf-16-le como codificação (ENCODING).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/text.py" />
      <source>{file} is one long line, and not a table; export the survey again with each reading on a line of its own.</source>
      <translation>{file} é uma única linha longa, e não uma tabela; exporte o levantamento de novo, com cada leitura em sua própria linha.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/clock_times.py" />
      <source>seconds of the day</source>
      <translation>segundos do dia</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/clock_times.py" />
      <source>decimal hours</source>
      <translation>horas decimais</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/clock_times.py" />
      <source>Unix time</source>
      <translation>tempo Unix</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/clock_times.py" />
      <source>fractions of a day</source>
      <translation>frações de um dia</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/columns.py" />
      <source>Any of {names} could tell when a reading was taken; choose one ({option}).</source>
      <translation>Qualquer um entre {names} poderia dizer quando a leitura foi feita; escolha um ({option}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/dates.py" />
      <source>day, month, year</source>
      <translation>dia, mês, ano</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/dates.py" />
      <source>month, day, year</source>
      <translation>mês, dia, ano</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/dates.py" />
      <source>year, month, day</source>
      <translation>ano, mês, dia</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/dates.py" />
      <source>a spreadsheet's day numbers</source>
      <translation>números de dia de planilha</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/dates.py" />
      <source>year and day of year</source>
      <translation>ano e dia do ano</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/matching.py" />
      <source>The survey runs from {survey}, and the base record from {base}, so they do not overlap; check the file, and the difference between their clocks (CLOCK_OFFSET).</source>
      <translation>O levantamento vai de {survey}, e o registro da base de {base}, de modo que não se sobrepõem; confira o arquivo e a diferença entre os relógios (CLOCK_OFFSET).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/matching.py" />
      <source>The dates can be read in another order, which gives the same correction.</source>
      <translation>As datas podem ser lidas em outra ordem, que dá a mesma correção.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/matching.py" />
      <source>Read in any other way, the two records would not overlap.</source>
      <translation>Lidos de qualquer outra forma, os dois registros não se sobreporiam.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/matching.py" />
      <source>The base's clock is taken to be {offset:g} s ahead.</source>
      <translation>O relógio da base é tomado como {offset:g} s adiantado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/matching.py" />
      <source>The base's times are in UTC, and the survey's are taken to be so too; if they are local, give the difference (CLOCK_OFFSET).</source>
      <translation>Os horários da base estão em UTC, e considera-se que os do levantamento também; se forem locais, informe a diferença (CLOCK_OFFSET).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/matching.py" />
      <source>The records are matched by the time of day, since not both have dates; check that the base file is that of the survey's day.</source>
      <translation>Os registros são casados pela hora do dia, pois nem ambos têm datas; confira se o arquivo da base é o do dia do levantamento.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/matching.py" />
      <source>{name} has no dates, and its times fit more than one day of the other record; give the date of its first reading ({option}).</source>
      <translation>{name} não tem datas, e as suas horas cabem em mais de um dia do outro registro; informe a data da sua primeira leitura ({option}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/matching.py" />
      <source> or from </source>
      <translation> ou de </translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/matching.py" />
      <source>The time in {name} falls back, and no dates tell whether a new day begins there; give each row its date, or sort the rows if they are of one day.</source>
      <translation>A hora em {name} retrocede, e não há datas que digam se ali começa um novo dia; dê a cada registro a sua data, ou ordene-os se forem de um só dia.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/matching.py" />
      <source>The time in {name} falls back within a day. The rows are taken to be out of order; if a new day begins there, give them their own dates.</source>
      <translation>A hora em {name} retrocede dentro de um dia. Os registros são tomados como fora de ordem; se ali começa um novo dia, dê-lhes as suas próprias datas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/matching.py" />
      <source>{name} starts at midnight. If its seconds count from the logger's start, give that time of day in seconds as the clock offset (CLOCK_OFFSET); if they are seconds of the day, say so (TIME_FORM).</source>
      <translation>{name} começa à meia-noite. Se os segundos contam desde o início do registrador, informe essa hora do dia em segundos como diferença de relógio (CLOCK_OFFSET); se são segundos do dia, indique isso (TIME_FORM).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>{time} on day {number}</source>
      <translation>{time} do dia {number}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>{first} to {last}</source>
      <translation>{first} a {last}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>{name}: dates {dates}; times {times}. It runs from {span}.</source>
      <translation>{name}: datas {dates}; horas {times}. Vai de {span}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>in {columns}, read as {form}</source>
      <translation>em {columns}, lidas como {form}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>not given</source>
      <translation>não informadas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>{name} has dates of its own, so {option} is not used.</source>
      <translation>{name} tem as suas próprias datas, e {option} não é usado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>The times of {name} give their zone, and are converted to UTC.</source>
      <translation>Os horários de {name} informam o fuso e são convertidos para UTC.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>Rows of {name} without a date or a time that can be used: {count}.</source>
      <translation>Registros de {name} sem data ou horário utilizável: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>as given</source>
      <translation>conforme informado</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>No row of {name} has both a date and a time; check {columns}.</source>
      <translation>Nenhum registro de {name} tem data e hora; confira {columns}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>{columns} in {name} can be read as {forms}; say which ({option}).</source>
      <translation>{columns} em {name} pode ser lido como {forms}; diga qual ({option}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source> or as </source>
      <translation> ou como </translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>hours, minutes and seconds</source>
      <translation>horas, minutos e segundos</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>seconds of the GPS week</source>
      <translation>segundos da semana GPS</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/times/timing.py" />
      <source>{columns} in {name}, with values such as {example}, cannot be read as dates or times; set or correct one of {options}.</source>
      <translation>{columns} em {name}, com valores como {example}, não pode ser lido como datas ou horas; defina ou corrija um entre {options}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is a grid ({kind}), not a survey; use Import grid (importgrid).</source>
      <translation>{file} é uma grade ({kind}), não um levantamento; use Importar grade (importgrid).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is a Geosoft database, not a grid; use Import survey (importsurvey), and then Grid points (gridpoints).</source>
      <translation>{file} é um banco de dados Geosoft, não uma grade; use Importar levantamento (importsurvey) e depois Interpolar pontos em grade (gridpoints).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is locked with a password; save a copy without one.</source>
      <translation>{file} está protegido por senha; salve uma cópia sem senha.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is a picture ({kind}), which holds colours and no measurements; ask for the grid or the line data that it was made from.</source>
      <translation>{file} é uma imagem ({kind}), que contém cores e nenhuma medida; peça a grade ou os dados de linha de que ela foi feita.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is a document ({kind}); give the data file that came with it, or save its table as CSV.</source>
      <translation>{file} é um documento ({kind}); informe o arquivo de dados que veio com ele ou salve sua tabela como CSV.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is an archive ({kind}) that Potfield cannot open; unpack it first.</source>
      <translation>{file} é um arquivo compactado ({kind}) que o Potfield não abre; descompacte-o antes.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is a vector layer ({kind}), which needs no import; add it to QGIS, and give its points to Grid points (gridpoints).</source>
      <translation>{file} é uma camada vetorial ({kind}), que dispensa importação; adicione-a ao QGIS e passe seus pontos a Interpolar pontos em grade (gridpoints).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is in a format ({kind}) that Potfield cannot read; export it as CSV.</source>
      <translation>{file} está em um formato ({kind}) que o Potfield não lê; exporte-o como CSV.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is an ESRI File Geodatabase, not a Geosoft database; add it to QGIS, which opens it as layers.</source>
      <translation>{file} é um File Geodatabase da ESRI, não um banco de dados Geosoft; adicione-o ao QGIS, que o abre como camadas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is a folder; give the data file in it.</source>
      <translation>{file} é uma pasta; informe o arquivo de dados que está nela.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} holds seismic or radar traces (SEG-Y), which Potfield does not process; give a gravity or magnetic survey.</source>
      <translation>{file} contém traços sísmicos ou de radar (SEG-Y), que o Potfield não processa; informe um levantamento gravimétrico ou magnético.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is a point cloud (LAS); add it to QGIS, and export it from there.</source>
      <translation>{file} é uma nuvem de pontos (LAS); adicione-a ao QGIS e exporte-a de lá.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is a web page or a link ({kind}), not a data file; download it again, or save its table as CSV.</source>
      <translation>{file} é uma página da web ou um link ({kind}), não um arquivo de dados; baixe-o novamente ou salve sua tabela como CSV.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/formats/unsupported.py" />
      <source>{file} is XML, such as a file's metadata; give the data file beside it.</source>
      <translation>{file} é XML, como os metadados de um arquivo; informe o arquivo de dados que está ao lado dele.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/contours.py" />
      <source>{name} would have too many contours; give an interval of at least {least:g}, or leave it unset (CONTOUR_INTERVAL).</source>
      <translation>{name} teria isolinhas demais; informe um intervalo de pelo menos {least:g}, ou deixe-o vazio (CONTOUR_INTERVAL).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/contours.py" />
      <source>Contours every {interval}</source>
      <translation>Isolinhas a cada {interval}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/contours.py" />
      <source>Contours every {interval}, fewer on steep slopes</source>
      <translation>Isolinhas a cada {interval}, menos densas em gradientes fortes</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/contours.py" />
      <source>Contour at {interval}</source>
      <translation>Isolinha de {interval}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/export.py" />
      <source>The picture would be too large; lower the resolution or write a PDF.</source>
      <translation>A imagem ficaria grande demais; diminua a resolução ou grave um PDF.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/export.py" />
      <source>{file} cannot be written; free some space or choose another place.</source>
      <translation>Não foi possível gravar {file}; libere espaço ou escolha outro local.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/footer.py" />
      <location filename="../../potfield_qgis/operations/maps/kmz.py" />
      <source>Legend</source>
      <translation>Legenda</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/footer.py" />
      <source>{panel} triangle</source>
      <translation>{panel} triângulo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/footer.py" />
      <source>Rule</source>
      <translation>Linha divisória</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/footer.py" />
      <source>North arrow</source>
      <translation>Seta de norte</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/footer.py" />
      <source>Scale</source>
      <translation>Escala</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/footer.py" />
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/graticule.py" />
      <source>Longitudes</source>
      <translation>Longitudes</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/graticule.py" />
      <source>Latitudes</source>
      <translation>Latitudes</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/map_elements.py" />
      <source>Coordinates</source>
      <translation>Coordenadas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/map_elements.py" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/notes.py" />
      <source>Bouguer density {density:g} kg/m³.</source>
      <translation>Densidade Bouguer de {density:g} kg/m³.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/notes.py" />
      <source>Continued upward by {height} m.</source>
      <translation>Continuação para cima de {height} m.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/notes.py" />
      <source>Continued downward by {height} m.</source>
      <translation>Continuação para baixo de {height} m.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/notes.py" />
      <source>Field: {angles}.</source>
      <translation>Campo: {angles}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/notes.py" />
      <source>Field at the centre: {angles} (IGRF, {date}).</source>
      <translation>Campo no centro: {angles} (IGRF, {date}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/notes.py" />
      <source>Magnetization: {angles}.</source>
      <translation>Magnetização: {angles}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/notes.py" />
      <source>inclination {inclination}°, declination {declination}°</source>
      <translation>inclinação {inclination}°, declinação {declination}°</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/notes.py" />
      <source>No CRS: coordinates taken as metres, and y as north.</source>
      <translation>Sem SRC: coordenadas tomadas como metros, e y como norte.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/notes.py" />
      <source>Custom CRS</source>
      <translation>SRC personalizado</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/notes.py" />
      <source>{crs}, in {unit}.</source>
      <translation>{crs}, em {unit}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/notes.py" />
      <source>Scale and true north hold at the map's centre.</source>
      <translation>A escala e o norte verdadeiro valem no centro do mapa.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/notes.py" />
      <source>The arrow shows the local grid's north.</source>
      <translation>A seta indica o norte da quadrícula local.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/overlays.py" />
      <source>{name} has nothing within the map; if it should, check its CRS.</source>
      <translation>{name} não tem nada dentro do mapa; se deveria ter, verifique o SRC.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/overlays.py" />
      <source>Other</source>
      <translation>Outros</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/overlays.py" />
      <source>{name} has {count} symbols, too many for the legend; label it instead.</source>
      <translation>{name} tem {count} símbolos, demais para a legenda; use rótulos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/packing.py" />
      <source>The project cannot be written ({reason}); choose another place.</source>
      <translation>Não foi possível gravar o projeto ({reason}); escolha outro local.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/page.py" />
      <source>The panels and their text do not fit; choose larger paper or fewer grids.</source>
      <translation>Os painéis e seus textos não cabem; escolha um papel maior ou menos grades.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/panel_letters.py" />
      <source>The sheet has no panel {panel}; choose among {panels}.</source>
      <translation>A prancha não tem o painel {panel}; escolha entre {panels}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/panels.py" />
      <source>{name} has no data within the map; check its CRS and the extent.</source>
      <translation>{name} não tem dados dentro do mapa; verifique o SRC e a extensão.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/project.py" />
      <source>The project links to layers outside its folder, which will not move with it: {names}. To hand it over, pack its layers (PACK).</source>
      <translation>O projeto aponta para camadas fora da sua pasta, que não serão movidas com ele: {names}. Para entregá-lo, empacote as camadas (PACK).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/project.py" />
      <source>Sun shading</source>
      <translation>Sombreamento</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/scale.py" />
      <source>1:{scale} at full size</source>
      <translation>1:{scale} em tamanho real</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/sheet.py" />
      <source>The scale is 1:{scale}, on a page of {width:.0f} x {height:.0f} mm.</source>
      <translation>A escala é 1:{scale}, em uma página de {width:.0f} x {height:.0f} mm.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/sheet.py" />
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/sheet.py" />
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/sheet.py" />
      <source>Caption</source>
      <translation>Título do painel</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/sheet.py" />
      <source>Colour bar</source>
      <translation>Barra de cores</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/unit_labels.py" />
      <source>Numbered units</source>
      <translation>Unidades numeradas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/unit_labels.py" />
      <source>The map has no room to name every unit; choose larger paper, fewer panels or a smaller extent. Left unnamed: {units}.</source>
      <translation>O mapa não tem espaço para o nome de todas as unidades; escolha um papel maior, menos painéis ou uma extensão menor. Ficaram sem nome: {units}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/unit_labels.py" />
      <source>Names of the units</source>
      <translation>Nomes das unidades</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/view.py" />
      <location filename="../../potfield_qgis/operations/maps/sheet.py" />
      <source>The extent lies off the globe; check it and its CRS.</source>
      <translation>A extensão está fora do globo; verifique-a, assim como o seu SRC.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/view.py" />
      <source>{name} cannot be drawn in the map's CRS ({reason}); check its own CRS.</source>
      <translation>Não foi possível desenhar {name} no SRC do mapa ({reason}); verifique o SRC da camada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/view.py" />
      <source>{name} is beyond the memory budget, so it is drawn from means of {size} x {size} cells; clip it first to see all its detail.</source>
      <translation>{name} excede o limite de memória, e o desenho usa médias de {size} x {size} células; recorte a grade antes para ver todos os detalhes.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/layout/view.py" />
      <source>The extent has no area; draw another, or leave it unset.</source>
      <translation>A extensão não tem área; desenhe outra ou deixe-a vazia.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/edges.py" />
      <source>Continued upward by {height:g} m first.</source>
      <translation>Aplicada antes uma continuação para cima de {height:g} m.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/edges.py" />
      <source>Continued upward by {height:g} m first, to suppress the grid's noise.</source>
      <translation>Antes, continuada {height:g} m para cima, como pede o ruído da grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/edges.py" />
      <source>The grid is clean, and is not continued upward.</source>
      <translation>A grade é limpa, e não é continuada para cima.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/edges.py" />
      <source>Over much of the grid the angle map will show noise, as a mesh or speckle; continue upward by {height:g} m (UPWARD), or let the noise choose (AUTO_UPWARD).</source>
      <translation>Em boa parte da grade, o mapa de ângulos mostrará ruído, como trama ou granulado; continue {height:g} m para cima (UPWARD), ou deixe o ruído decidir (AUTO_UPWARD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/edges.py" />
      <source>Central differences cannot give a vertical derivative; choose Fourier.</source>
      <translation>As diferenças centrais não fornecem a derivada vertical; escolha Fourier.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/edges.py" />
      <source>The direction is Azimuth but none is given; fill in AZIMUTH.</source>
      <translation>A direção é Azimute, mas nenhum foi informado; preencha AZIMUTH.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/edges.py" />
      <source>An azimuth is given for another direction; choose Azimuth (DIRECTION), or clear it (AZIMUTH).</source>
      <translation>Foi informado um azimute para outra direção; escolha Azimute (DIRECTION) ou apague-o (AZIMUTH).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>a gravity or magnetic field, a derivative or an edge map</source>
      <translation>um campo gravimétrico ou magnético, uma derivada ou um mapa de bordas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>low pass {shortest:g} m</source>
      <translation>passa-baixa de {shortest:g} m</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>high pass {longest:g} m</source>
      <translation>passa-alta de {longest:g} m</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>strike {azimuth:g}° rejected</source>
      <translation>direção {azimuth:g}° rejeitada</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>strike {azimuth:g}° kept</source>
      <translation>direção {azimuth:g}° mantida</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>The change of height is zero, so the result is the input.</source>
      <translation>A variação de altura é zero; o resultado é igual à entrada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>Going down, the gain is held to {gain:.3g}, so wavelengths under about {wavelength} m are damped. The result holds only above all sources.</source>
      <translation>Na descida, o ganho é limitado a {gain:.3g}, o que atenua os comprimentos de onda abaixo de cerca de {wavelength} m. O resultado só vale acima de todas as fontes.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>Cells filled with estimates: {count}.</source>
      <translation>Células preenchidas com estimativas: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>filled</source>
      <translation>lacunas preenchidas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>The window is {window} m wide. The gain is at most {gain}, so anomalies with an RMS under {least:.2g} {unit} stay weak. The result's amplitudes are not physical.</source>
      <translation>A janela tem {window} m de largura. O ganho é de no máximo {gain}, de modo que anomalias com RMS abaixo de {least:.2g} {unit} continuam fracas. As amplitudes do resultado não são físicas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <location filename="../../potfield_qgis/operations/interpretation/contacts.py" />
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <location filename="../../potfield_qgis/rasters/raster.py" />
      <source>units</source>
      <translation>unidades</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>AGC</source>
      <translation>AGC</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>residual</source>
      <translation>residual</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/filters.py" />
      <source>regional</source>
      <translation>regional</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/adjustment.py" />
      <location filename="../../potfield_qgis/vectors/meter_stations.py" />
      <source>adjusted gravity</source>
      <translation>gravidade ajustada</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/adjustment.py" />
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/adjustment.py" />
      <source>Warnings</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/adjustment.py" />
      <source>A scale factor needs a second base or a second meter; none is estimated.</source>
      <translation>Um fator de escala exige uma segunda base ou um segundo gravímetro; nenhum é estimado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/bases.py" />
      <source>The base “{entry}” cannot be read; write the bases as in B2=979612.34; B3=979580.1+-0.02 (MORE_BASES).</source>
      <translation>Não é possível ler a base “{entry}”; escreva as bases como em B2=979612.34; B3=979580.1+-0.02 (MORE_BASES).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/bases.py" />
      <source>The bases {first} and {other} differ by more than gravity does on Earth; give both in mGal.</source>
      <translation>As bases {first} e {other} diferem mais do que a gravidade varia na Terra; informe ambas em mGal.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/bases.py" />
      <source>The base “{base}” was not read; choose one of the stations {names}.</source>
      <translation>A base “{base}” não foi lida; escolha uma das estações {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/bases.py" />
      <source>The base {base} is given twice; keep one.</source>
      <translation>A base {base} foi informada duas vezes; mantenha uma.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/bases.py" />
      <source>{value:.10g} is not absolute gravity in mGal, which is near 980 000, so the results are only relative to the base, and cannot be reduced to anomalies.</source>
      <translation>{value:.10g} não é gravidade absoluta em mGal, que fica perto de 980 000; por isso os resultados são apenas relativos à base, e não podem ser reduzidos a anomalias.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/bases.py" />
      <source>The bases {names} disagree with the readings by {size:.3f} mGal. Correct the wrong one or give its standard error (MORE_BASES, BASE_ERROR), or if the meter's scale may be off, estimate it (SCALE).</source>
      <translation>As bases {names} discordam das leituras em {size:.3f} mGal. Corrija a que está errada ou informe o seu erro padrão (MORE_BASES, BASE_ERROR); se a escala do gravímetro puder estar errada, estime-a (SCALE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/clocks.py" />
      <source>By the meter's tide, the clock of {file} is at UTC{zone:+g} h.</source>
      <translation>Pela maré do gravímetro, o relógio de {file} está em UTC{zone:+g} h.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/clocks.py" />
      <source>The clock of {file} should be at UTC{stated:+g} h, but the meter's tide is that of a clock at UTC{zone:+g} h. Give the clock's hours ahead of UTC (UTC_OFFSET).</source>
      <translation>O relógio de {file} deveria estar em UTC{stated:+g} h, mas a maré do gravímetro é a de um relógio em UTC{zone:+g} h. Informe as horas do relógio à frente do UTC (UTC_OFFSET).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/clocks.py" />
      <source>The repeated stations of {file} close to {best:.3f} mGal as they were read, but only to {misfit:.3f} mGal with Longman's tide for this time and place. If the readings hold the right tide, add none (TIDE); otherwise check the clock (UTC_OFFSET) and the positions (CRS).</source>
      <translation>As estações repetidas de {file} fecham em {best:.3f} mGal como foram lidas, mas só em {misfit:.3f} mGal com a maré de Longman para esta hora e este local. Se as leituras já contêm a maré certa, não adicione nenhuma (TIDE); caso contrário, verifique o relógio (UTC_OFFSET) e as posições (CRS).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/clocks.py" />
      <source>The repeated stations of {file} close only to {misfit:.3f} mGal with its clock at UTC{zone:+g} h, but to {best:.3f} mGal at UTC{other:+g} h. Give the clock's hours ahead of UTC (UTC_OFFSET). If the clock and the position are right, also choose Longman's tide (TIDE).</source>
      <translation>As estações repetidas de {file} fecham só em {misfit:.3f} mGal com o relógio em UTC{zone:+g} h, mas em {best:.3f} mGal em UTC{other:+g} h. Informe as horas do relógio à frente do UTC (UTC_OFFSET). Se o relógio e a posição estão certos, escolha também a maré de Longman (TIDE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/clocks.py" />
      <source>With its clock at UTC{zone:+g} h, {file} was mostly read at night, so the clock may keep local time. Give its hours ahead of UTC (UTC_OFFSET).</source>
      <translation>Com o relógio em UTC{zone:+g} h, {file} foi lido sobretudo à noite, portanto o relógio pode estar na hora local. Informe as suas horas à frente do UTC (UTC_OFFSET).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>{readings} readings make {setups} setups; {outliers} outliers are dropped.</source>
      <translation>{readings} leituras formam {setups} ocupações; {outliers} leituras discrepantes são descartadas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>Of a stay of over an hour, only the first and the last half hour count; {count} readings between them are not used.</source>
      <translation>De uma permanência de mais de uma hora, só contam a primeira e a última meia hora; {count} leituras entre elas não são usadas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>Setups whose readings scatter by over {limit:g} mGal, and which get less weight: {names}. Check for a slip, or a station's name that was not changed.</source>
      <translation>Ocupações cujas leituras se dispersam mais de {limit:g} mGal, e que recebem menos peso: {names}. Procure um engano, ou um nome de estação que não foi trocado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>{count} stations are adjusted, with standard errors of {median:.4f} mGal (median) and {most:.4f} at most.</source>
      <translation>{count} estações são ajustadas, com erros padrão de {median:.4f} mGal (mediana) e de {most:.4f} no máximo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>By {count} redundant repeats, a setup is good to {setup:.4f} mGal, and the meter's zero wanders from its steady drift by {wander:.4f} mGal in an hour. The repeats lie {rms:.4f} mGal RMS from the drift curves.</source>
      <translation>Segundo {count} repetições redundantes, uma ocupação tem precisão de {setup:.4f} mGal, e o zero do gravímetro se afasta de sua deriva constante em {wander:.4f} mGal em uma hora. As repetições ficam a {rms:.4f} mGal RMS das curvas de deriva.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>The readings of {meter} are multiplied by {factor:.6f} ± {error:.6f}.</source>
      <translation>As leituras de {meter} são multiplicadas por {factor:.6f} ± {error:.6f}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>The gravity given for the base {base} differs by {misfit:+.4f} ± {error:.4f} mGal from what the readings and the other bases give it.</source>
      <translation>A gravidade informada para a base {base} difere em {misfit:+.4f} ± {error:.4f} mGal da que as leituras e as outras bases lhe dão.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>Stations with no path to a base, whose gravity is NULL: {count} ({names}). Add the file that ties them, or give one of them as a base (MORE_BASES).</source>
      <translation>Estações sem ligação com uma base, cuja gravidade é NULL: {count} ({names}). Acrescente o arquivo que as liga, ou informe uma delas como base (MORE_BASES).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>Too few stations are repeated to show the meter's noise or a tare, so the standard errors are mostly assumed; repeat more stations.</source>
      <translation>Há poucas estações repetidas para revelar o ruído do gravímetro ou um salto, por isso os erros padrão são em grande parte presumidos; repita mais estações.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>The repeats scatter by {noise:.2f} mGal, which is more than a sound meter does; check the stations' names (BY_LINE), the clock and the calibration.</source>
      <translation>As repetições se dispersam em {noise:.2f} mGal, mais do que em um gravímetro em bom estado; verifique os nomes das estações (BY_LINE), o relógio e a calibração.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>A misfit of {size:.3f} mGal comes from {causes}. It is given little weight, and the standard errors allow for it; check the field notes.</source>
      <translation>Uma discrepância de {size:.3f} mGal tem como causa {causes}. Ela recebe pouco peso, e os erros padrão a levam em conta; verifique a caderneta de campo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>, or from </source>
      <translation>, ou </translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>The drift cannot be known in {runs}, for want of a repeated station. The standard errors allow for {limit:g} mGal an hour; close each loop on a station that is already tied.</source>
      <translation>Não é possível conhecer a deriva em {runs}, por falta de uma estação repetida. Os erros padrão admitem {limit:g} mGal por hora; feche cada circuito em uma estação já ligada à rede.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>The drift is over {limit:g} mGal an hour in {runs}; check for a tare, or a station under a wrong name.</source>
      <translation>A deriva passa de {limit:g} mGal por hora em {runs}; procure um salto, ou uma estação com o nome errado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>the base {name}, given as {given:.3f} and adjusted to {found:.3f}</source>
      <translation>a base {name}, informada como {given:.3f} e ajustada para {found:.3f}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>the setup at {setup}</source>
      <translation>a ocupação em {setup}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/network_log.py" />
      <source>a tare of {meter} between {first} and {last}</source>
      <translation>um salto de {meter} entre {first} e {last}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/places.py" />
      <source>The CRS is that of a table of positions (POSITIONS), and is not used.</source>
      <translation>O SRC é o de uma tabela de posições (POSITIONS), e não é usado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/places.py" />
      <source>The instrument height at {station} is {height:g} m, which no tripod is; give it in metres, or name its unit in a table's heading.</source>
      <translation>A altura do instrumento em {station} é de {height:g} m, que nenhum tripé tem; informe-a em metros, ou indique a unidade no cabeçalho da tabela.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/places.py" />
      <source>{meter} has no instrument heights, so all are taken to be the same.</source>
      <translation>{meter} não tem alturas do instrumento, por isso todas são tomadas como iguais.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/places.py" />
      <source>{meter} stood {low:g} to {high:g} m over the marks, at {gradient} mGal/m.</source>
      <translation>{meter} ficou de {low:g} a {high:g} m acima dos marcos, a {gradient} mGal/m.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/places.py" />
      <source>The usual instrument height, {height:g} m, is taken where none is given: {names}.</source>
      <translation>A altura habitual do instrumento, {height:g} m, é usada onde nenhuma foi informada: {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/places.py" />
      <source>Stations that are not in {file}: {count} ({names}).</source>
      <translation>Estações que não estão em {file}: {count} ({names}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/places.py" />
      <source>{count} stations share their position with others, as when it is typed once for the tide, so later steps leave them out: {names}. Give a table of positions (POSITIONS) to reduce or map them.</source>
      <translation>{count} estações compartilham a posição com outras, como quando ela é digitada uma só vez para a maré, e por isso as etapas seguintes as deixam de fora: {names}. Informe uma tabela de posições (POSITIONS) para reduzi-las ou mapeá-las.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/places.py" />
      <source>{count} stations have their height from the meter's files: {names}. An error of 1 m is 0.2 mGal in the Bouguer anomaly, so give surveyed heights (POSITIONS) if these are not.</source>
      <translation>{count} estações têm a altitude tirada dos arquivos do gravímetro: {names}. Um erro de 1 m vale 0.2 mGal na anomalia Bouguer; informe altitudes levantadas (POSITIONS) se estas não o são.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/places.py" />
      <source>{count} stations lack a position or a height, and cannot be reduced: {names}. Give them in a table of positions (POSITIONS).</source>
      <translation>{count} estações não têm posição ou altitude, e não podem ser reduzidas: {names}. Informe-as em uma tabela de posições (POSITIONS).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/station_names.py" />
      <source>Stations that were read on several lines are each taken as one place: {names}. If each line numbers its own stations, say so (BY_LINE).</source>
      <translation>Cada estação lida em várias linhas é tomada como um só lugar: {names}. Se cada linha numera suas próprias estações, indique isso (BY_LINE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/station_names.py" />
      <source>The stations {names} have another gravity on each line that they were read on. If each line numbers its own stations, say so (BY_LINE).</source>
      <translation>As estações {names} têm gravidade diferente em cada linha em que foram lidas. Se cada linha numera as suas próprias estações, indique isso (BY_LINE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/tides.py" />
      <source>The tide needs a position, and the readings have none; give a table of positions (POSITIONS), or if they are already corrected, add no tide (TIDE).</source>
      <translation>A maré exige uma posição, e as leituras não têm nenhuma; informe uma tabela de posições (POSITIONS) ou, se elas já estão corrigidas, não some a maré (TIDE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/tides.py" />
      <source>The meter's tide cannot be checked, since the readings have no position.</source>
      <translation>Não é possível conferir a maré do gravímetro, pois as leituras não têm posição.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/tides.py" />
      <source>The tide needs the time zone of {file}, which does not give it. Give the clock's hours ahead of UTC (UTC_OFFSET), or if the readings are already corrected, add no tide (TIDE).</source>
      <translation>A maré precisa do fuso horário de {file}, que não o informa. Informe as horas do relógio à frente do UTC (UTC_OFFSET) ou, se as leituras já estão corrigidas, não adicione maré (TIDE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/tides.py" />
      <source>The meter's tide in {file} is within {worst:.4f} mGal of Longman's.</source>
      <translation>A maré do gravímetro em {file} fica a até {worst:.4f} mGal da de Longman.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/tides.py" />
      <source>Longman's tide is applied to {file}.</source>
      <translation>A maré de Longman é aplicada a {file}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/tides.py" />
      <source>The meter's tide in {file} differs from Longman's by up to {worst:.3f} mGal.</source>
      <translation>A maré do gravímetro em {file} difere da de Longman em até {worst:.3f} mGal.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/tides.py" />
      <source>No time zone explains that, so check the meter's position and date.</source>
      <translation>Nenhum fuso horário explica isso; verifique a posição e a data do gravímetro.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/tides.py" />
      <source>The meter worked as if its clock were at UTC{zone:+g} h, or with a wrong longitude.</source>
      <translation>O gravímetro operou como se o relógio estivesse em UTC{zone:+g} h, ou com uma longitude errada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/tides.py" />
      <source>It is kept (TIDE).</source>
      <translation>Ela é mantida (TIDE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravimeter/tides.py" />
      <source>It is replaced.</source>
      <translation>Ela é substituída.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>depth to basement</source>
      <translation>profundidade do embasamento</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>predicted gravity</source>
      <translation>gravidade prevista</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>misfit</source>
      <translation>desajuste</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>gravity of the basement</source>
      <translation>gravidade do embasamento</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>The grid was continued by {rise:+g} m, so it lies at least that high above the ground; include that in its height, or leave the height unset (CLEARANCE).</source>
      <translation>A grade foi continuada em {rise:+g} m, portanto está pelo menos a essa altura acima do solo; inclua isso em sua altura ou deixe a altura vazia (CLEARANCE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>By its record, the grid may not lie on the ground; give its height above the ground (CLEARANCE).</source>
      <translation>Pelo seu registro, a grade pode não estar sobre o solo; informe sua altura acima do solo (CLEARANCE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>The grid was continued by {rise:+g} m, which is allowed for.</source>
      <translation>A grade foi continuada em {rise:+g} m, o que é levado em conta.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>Choose the field of the wells' depths (DEPTH_FIELD).</source>
      <translation>Escolha o campo das profundidades dos poços (DEPTH_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>No smooth floor under this fill explains the anomaly's peak. Give a larger contrast (DENSITY_CONTRAST), one that decays more slowly (DECAY_DEPTH), or for a narrow trough less smoothing (SMOOTHING).</source>
      <translation>Nenhum fundo suave sob este preenchimento explica o pico da anomalia. Informe um contraste maior (DENSITY_CONTRAST), um que decaia mais devagar (DECAY_DEPTH) ou, para uma calha estreita, menos suavização (SMOOTHING).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>The grid shows no bare basement at 0 mGal, so a regional may still be in it and the depths would be wrong. Give the gravity over bare basement (LEVEL), its outcrop (OUTCROP) or wells that reached it (WELLS).</source>
      <translation>A grade não mostra embasamento exposto a 0 mGal; ela pode ainda conter um regional, e as profundidades sairiam erradas. Informe a gravidade sobre o embasamento exposto (LEVEL), seu afloramento (OUTCROP) ou poços que o atingiram (WELLS).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>After {count} iterations the misfit is {misfit} mGal (root mean square), and {most} at most. The last iterations moved the floor by {move:.2g} % of its depth.</source>
      <translation>Após {count} iterações, o desajuste é de {misfit} mGal (valor quadrático médio), e de {most} no máximo. As últimas iterações moveram o fundo em {move:.2g} % de sua profundidade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>The inversion has not converged; use more smoothing (SMOOTHING).</source>
      <translation>O fundo não se estabilizou; use mais suavização (SMOOTHING).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>The basin leaves {misfit} mGal unexplained, against {predicted} that it explains. Look at the misfit (MISFIT): where it is broad and the depth is zero, the gravity over bare basement is not the one assumed; give it (LEVEL), or the outcrop. Where it lies over the deepest part, the contrast is too small.</source>
      <translation>A bacia deixa {misfit} mGal sem explicação, contra {predicted} que explica. Veja o desajuste (MISFIT): onde ele é amplo e a profundidade é zero, a gravidade sobre o embasamento aflorante não é a suposta; informe-a (LEVEL), ou os afloramentos. Onde ele fica sobre a parte mais funda, o contraste é pequeno demais.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>Before it was tied to the wells, the floor missed them by {miss} m (root mean square), and was {ratio:.2f} times as deep.</source>
      <translation>Antes de ser amarrado aos poços, o fundo errava-os em {miss} m (valor quadrático médio), com {ratio:.2f} vezes a profundidade deles.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/basement.py" />
      <source>The known depths leave {low} to {high} mGal to the basement itself.</source>
      <translation>As profundidades conhecidas deixam de {low} a {high} mGal para o próprio embasamento.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/bouguer.py" />
      <source>terrain effect</source>
      <translation>efeito do terreno</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/bouguer.py" />
      <source>The datum has no height; give one, or choose another datum.</source>
      <translation>O nível de referência não tem altitude; informe uma ou escolha outro nível.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/bouguer.py" />
      <source>The datum cannot be both the lowest elevation and a given height; unset one.</source>
      <translation>O nível de referência não pode ser ao mesmo tempo a menor altitude e uma altitude informada; deixe só uma das opções.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/bouguer.py" />
      <source>The grid was continued by {rise:+g} m, so it no longer lies on the ground. Give its height above sea level (HEIGHT), or reduce the grid from before.</source>
      <translation>A grade foi continuada em {rise:+g} m, portanto não está mais sobre o solo. Informe sua altitude acima do nível do mar (HEIGHT) ou reduza a grade anterior.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/bouguer.py" />
      <source>The observations' height is below the surface at {count} of {total} cells; give it above sea level and not above the ground, or leave it unset for a ground survey (HEIGHT).</source>
      <translation>A altitude das observações está abaixo da superfície em {count} de {total} células; informe-a acima do nível do mar, e não acima do solo, ou deixe-a vazia para um levantamento terrestre (HEIGHT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/bouguer.py" />
      <source>The surface is above the observations' height at {count} cells, which become gaps; check that the height is above sea level and not above the ground.</source>
      <translation>A superfície fica acima da altitude das observações em {count} células, que se tornam lacunas; verifique se a altitude é acima do nível do mar, e não do solo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/cover.py" />
      <source>Ground below sea level is taken as dry land.</source>
      <translation>O terreno abaixo do nível do mar é tomado como terra seca.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/cover.py" />
      <source>Ground below sea level is taken as sea floor under water of {density:g} kg/m³ where it runs off the DEM, and as dry land in closed basins.</source>
      <translation>O terreno abaixo do nível do mar é tomado como fundo marinho sob água de {density:g} kg/m³ onde sai do MDE, e como terra seca nas bacias fechadas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/cover.py" />
      <source>Ground below sea level, down to {depth} m, is taken as sea floor under water of {density:g} kg/m³; if it is dry land, say so (DRY_LAND).</source>
      <translation>O terreno abaixo do nível do mar, até {depth} m, é tomado como fundo marinho sob água de {density:g} kg/m³; se for terra seca, indique isso (DRY_LAND).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/cover.py" />
      <source>A closed basin reaches {depth} m below sea level, and is taken as dry land. Water in it would be worth about {effect} mGal; if it is a lake, give its bed (LAKE_BED).</source>
      <translation>Uma bacia fechada chega a {depth} m abaixo do nível do mar e é tomada como terra seca. A água nela valeria cerca de {effect} mGal; se for um lago, informe seu leito (LAKE_BED).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/cover.py" />
      <source>A closed basin reaches {depth} m below sea level, and the DEM does not tell whether it is dry land or an arm of the sea, whose water would be worth about {effect} mGal. Say which it is (CLOSED_BASINS).</source>
      <translation>Uma bacia fechada chega a {depth} m abaixo do nível do mar, e o MDE não diz se é terra seca ou um braço de mar, cuja água valeria cerca de {effect} mGal. Indique qual é o caso (CLOSED_BASINS).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/cover.py" />
      <source>A closed basin reaches {depth} m below sea level, and is taken as an arm of the sea. Its water is worth about {effect} mGal; if it is dry land, say so (CLOSED_BASINS).</source>
      <translation>Uma bacia fechada chega a {depth} m abaixo do nível do mar e é tomada como um braço de mar. Sua água vale cerca de {effect} mGal; se for terra seca, indique isso (CLOSED_BASINS).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/cover.py" />
      <source>It lies up to {depth} m under the DEM.</source>
      <translation>Fica até {depth} m abaixo do MDE.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/cover.py" />
      <source>The bed ({name}) lies nowhere under the DEM near the survey. Give the bed's heights above sea level and a DEM of the surface of the ice or the lake, or leave it out.</source>
      <translation>O leito ({name}) não fica abaixo do MDE em nenhum lugar perto do levantamento. Informe as altitudes do leito acima do nível do mar e um MDE da superfície do gelo ou do lago, ou omita-o.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/geoid.py" />
      <source>The geoid is given twice; unset its grid (GEOID) or its height (GEOID_HEIGHT).</source>
      <translation>O geoide foi informado duas vezes; deixe vazia sua grade (GEOID) ou sua altura (GEOID_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/geoid.py" />
      <source>By its name, {field} holds heights above the ellipsoid, and the reduction needs them above sea level. Give the geoid as a grid (GEOID) or as one height (GEOID_HEIGHT); a height of 0 uses the field as it is.</source>
      <translation>Pelo nome, {field} contém altitudes acima do elipsoide, e a redução precisa delas acima do nível do mar. Informe o geoide como grade (GEOID) ou como uma única altura (GEOID_HEIGHT); uma altura de 0 usa o campo como está.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/geoid.py" />
      <source>{name} cannot be the geoid, which lies within {limit:g} m of the ellipsoid; give its height in metres, as a grid (GEOID) or as one number (GEOID_HEIGHT).</source>
      <translation>{name} não pode ser o geoide, que fica a menos de {limit:g} m do elipsoide; informe sua altura em metros, como grade (GEOID) ou como um único número (GEOID_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/geoid.py" />
      <source>The geoid's height of {low} to {high} m, from {name}, is taken from {field} to give heights above sea level.</source>
      <translation>A altura geoidal de {low} a {high} m, de {name}, é subtraída de {field} para dar altitudes acima do nível do mar.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/geoid.py" />
      <source>The geoid's grid covers no station; check its CRS, or choose another (GEOID).</source>
      <translation>A grade do geoide não cobre nenhuma estação; verifique seu SRC ou escolha outra (GEOID).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/geoid.py" />
      <source>The geoid's grid does not cover {count} stations, so they have no height.</source>
      <translation>A grade do geoide não cobre {count} estações, que por isso ficam sem altitude.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/isostasy.py" />
      <source>Moho depth</source>
      <translation>profundidade da Moho</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/isostasy.py" />
      <source>isostatic residual</source>
      <translation>residual isostático</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/isostasy.py" />
      <source>isostatic regional</source>
      <translation>regional isostático</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/isostasy.py" />
      <source>The Bouguer anomaly was made with {name} at {used:g}, and the roots take {given:g} as you gave it; unset it to use the same.</source>
      <translation>A anomalia Bouguer foi feita com {name} igual a {used:g}, e as raízes usam {given:g}, como você informou; deixe o parâmetro vazio para usar o mesmo valor.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/isostasy.py" />
      <source>As in the Bouguer anomaly: {settings}.</source>
      <translation>Como na anomalia Bouguer: {settings}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/isostasy.py" />
      <source>The Bouguer anomaly keeps the rock below its datum, and the roots hold up all rock above sea level; make the anomaly again with the datum at sea level (DATUM).</source>
      <translation>A anomalia Bouguer mantém a rocha abaixo do seu nível de referência, e as raízes sustentam toda a rocha acima do nível do mar; refaça a anomalia com o nível de referência no nível do mar (DATUM).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/isostasy.py" />
      <source>The stations were reduced with ice under them, which the DEM does not tell from rock. Give its bed (ICE_BED); for small glaciers, give only a density (ICE_DENSITY), and the ice counts as rock.</source>
      <translation>As estações foram reduzidas com gelo sob elas, que o MDE não distingue da rocha. Informe seu leito (ICE_BED); para geleiras pequenas, informe apenas uma densidade (ICE_DENSITY), e o gelo conta como rocha.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/isostasy.py" />
      <source>The Moho is {depth:g} m deep under ground at sea level, with a contrast of {contrast:g} kg/m³ and an elastic thickness of {thickness:g} m.</source>
      <translation>A Moho está a {depth:g} m sob terreno ao nível do mar, com contraste de {contrast:g} kg/m³ e espessura elástica de {thickness:g} m.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/isostasy.py" />
      <source>Up to {share:.0f} % of the roots' attraction comes from beyond the DEM, where the ground is taken to be like the DEM's rim. Each 100 m by which it differs is worth {error} mGal.</source>
      <translation>Até {share:.0f} % da atração das raízes vem de fora do MDE, onde se supõe que o terreno seja como a orla do MDE. Cada 100 m de diferença valem {error} mGal.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/isostasy.py" />
      <source>The DEM is too narrow for isostasy; use a wider one.</source>
      <translation>O MDE é estreito demais para a isostasia; use um mais amplo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/isostasy.py" />
      <source>Under the deepest water the Moho would rise above the sea floor, and is held there; give a deeper Moho or a larger contrast.</source>
      <translation>Sob a água mais funda, a Moho subiria acima do fundo do mar, e é mantida nele; informe uma Moho mais funda ou um contraste maior.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/known_depths.py" />
      <source>{name} covers the whole grid, which leaves no basin; select only the polygons of basement.</source>
      <translation>{name} cobre toda a grade, o que não deixa bacia alguma; selecione só os polígonos do embasamento.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/known_depths.py" />
      <source>{count} of {total} wells are off the grid, and are left out.</source>
      <translation>{count} de {total} poços estão fora da grade e são deixados de fora.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/known_depths.py" />
      <source>Nothing of {name} with a depth lies on the grid's cells; check its CRS, its filter and its field, or leave it out.</source>
      <translation>Nada de {name} que tenha profundidade cai nas células da grade; verifique seu SRC, seu filtro e seu campo, ou não o informe.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/options.py" />
      <source>The outer radius in km</source>
      <translation>O raio externo em km</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_checks.py" />
      <source>{count} of {total} stations have an anomaly that is found nowhere on Earth. Check their CRS, that longitude and latitude are not swapped, and that the heights are in metres (HEIGHT_UNIT).</source>
      <translation>{count} de {total} estações têm uma anomalia que não existe em lugar algum da Terra. Verifique o SRC, se a longitude e a latitude não estão trocadas e se as altitudes estão em metros (HEIGHT_UNIT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_checks.py" />
      <source>The free-air anomaly rises by {slope:.2f} mGal for each metre of height, which no rock explains, so the heights seem to be in feet; give their unit (HEIGHT_UNIT). If they are right, tick TRUST_INPUT.</source>
      <translation>A anomalia ar-livre cresce {slope:.2f} mGal por metro de altitude, o que nenhuma rocha explica; as altitudes parecem estar em pés. Informe a unidade delas (HEIGHT_UNIT). Se estiverem certas, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_checks.py" />
      <source>Under the stations on ice or a lake, the DEM shows the bed. Give a DEM of the surface, and this one as the bed (ICE_BED or LAKE_BED).</source>
      <translation>Sob as estações em gelo ou lago, o MDE mostra o leito. Informe um MDE da superfície, e este como o leito (ICE_BED ou LAKE_BED).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_checks.py" />
      <source>{count} stations lie down to {depth} m below sea level, where the DEM is taken as sea floor. If that is dry land, say so (DRY_LAND or CLOSED_BASINS); on the sea, give the meter's height and not the water's depth (HEIGHT_FIELD).</source>
      <translation>{count} estações ficam até {depth} m abaixo do nível do mar, onde o MDE é tomado como fundo do mar. Se for terra seca, indique isso (DRY_LAND ou CLOSED_BASINS); no mar, informe a altitude do gravímetro, e não a profundidade da água (HEIGHT_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_checks.py" />
      <source>Most stations are high above the sea, where the DEM has no land. Check the CRS of both, use a finer DEM for an island, or give the depth of the sea (SEA_FIELD).</source>
      <translation>A maioria das estações está bem acima do mar, onde o MDE não tem terra. Verifique o SRC de ambos, use um MDE mais fino para uma ilha ou informe a profundidade do mar (SEA_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_checks.py" />
      <source>Every height is 0, under a DEM that is not; choose another field (HEIGHT_FIELD).</source>
      <translation>Todas as altitudes são 0, sob um MDE que não é; escolha outro campo (HEIGHT_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_checks.py" />
      <source>The stations' heights are {ratio:.2f} times the DEM's, so one of the two is in feet; give the heights' unit (HEIGHT_UNIT), or convert the DEM to metres.</source>
      <translation>As altitudes das estações são {ratio:.2f} vezes as do MDE, logo um dos dois está em pés; informe a unidade das altitudes (HEIGHT_UNIT) ou converta o MDE para metros.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>No station has a position, a gravity value and a height; check the two fields.</source>
      <translation>Nenhuma estação tem posição, gravidade e altitude; verifique os dois campos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>{count} stations are reduced.</source>
      <translation>Estações reduzidas: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>{count} of {total} rows lack a position, a gravity value or a height; they are kept, with NULL results.</source>
      <translation>Falta posição, gravidade ou altitude em {count} de {total} linhas; elas são mantidas, com resultados NULL.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>Gravity in {unit}, less {formula} normal gravity, with the atmospheric correction.</source>
      <translation>Gravidade em {unit}, menos a gravidade normal ({formula}), com correção atmosférica.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>Gravity in {unit}, less {formula} normal gravity, with no atmospheric correction.</source>
      <translation>Gravidade em {unit}, menos a gravidade normal ({formula}), sem correção atmosférica.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>{count} stations have an anomaly that is found nowhere on Earth, and have 1 in the field suspect; check their positions, readings and heights.</source>
      <translation>{count} estações têm uma anomalia que não existe em nenhum lugar da Terra e têm 1 no campo suspect; verifique suas posições, leituras e altitudes.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>{count} stations have a free-air anomaly beyond ±{limit:g} mGal, which is rare; check their CRS, and that their heights are in metres.</source>
      <translation>{count} estações têm anomalia ar-livre além de ±{limit:g} mGal, o que é raro; verifique o SRC e se as altitudes estão em metros.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>The DEM does not cover {count} of the stations; their terrain correction and complete Bouguer anomaly are NULL.</source>
      <translation>O MDE não cobre {count} das estações; nelas, a correção de terreno e a anomalia Bouguer completa são NULL.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>The terrain correction is found on the DEM's surface, from which the stations' heights differ by {median} m (median) and {most} m at most.</source>
      <translation>A correção de terreno é calculada na superfície do MDE, da qual as altitudes das estações diferem {median} m (mediana) e, no máximo, {most} m.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>{count} stations are over {limit:g} m above or below the DEM, so their terrain correction is rough. The field above_dem shows which; check their heights, or use a finer DEM.</source>
      <translation>{count} estações estão mais de {limit:g} m acima ou abaixo do MDE, o que torna grosseira a sua correção de terreno. O campo above_dem mostra quais; verifique as altitudes ou use um MDE mais detalhado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>{count} stations are taken to be on the sea; their Bouguer anomalies turn the water below them into rock.</source>
      <translation>{count} estações são tomadas como estando no mar; suas anomalias Bouguer transformam em rocha a água sob elas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>{count} stations lie a few metres below sea level, where the DEM is taken as sea floor. They are reduced as on dry land.</source>
      <translation>{count} estações ficam poucos metros abaixo do nível do mar, onde o MDE é tomado como fundo do mar. Elas são reduzidas como em terra seca.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>{count} stations are high above the sea where the DEM has no land, so their terrain correction and complete Bouguer anomaly are NULL; use a finer DEM for an island, or give the depth of the sea (SEA_FIELD).</source>
      <translation>{count} estações estão bem acima do mar onde o MDE não tem terra, portanto sua correção de terreno e sua anomalia Bouguer completa são NULL; use um MDE mais fino para uma ilha ou informe a profundidade do mar (SEA_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/station_log.py" />
      <source>{count} stations disagree with their neighbours, by up to {most} mGal. They are ringed on the map, and have 1 in the field suspect; check their readings and heights before you grid them.</source>
      <translation>{count} estações discordam de suas vizinhas, em até {most} mGal. Estão circuladas no mapa e têm 1 no campo suspect; verifique suas leituras e altitudes antes da gridagem.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/tensor.py" />
      <source>potential</source>
      <translation>potencial</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/tensor.py" />
      <source>dimensionality</source>
      <translation>dimensionalidade</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/tensor.py" />
      <source>curvature magnitude</source>
      <translation>magnitude da curvatura</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/tensor.py" />
      <source>The potential, gx and gy leave out the regional plane, which cannot fix them.</source>
      <translation>O potencial, gx e gy omitem o plano regional, que não permite determiná-los.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/terrain.py" />
      <source>{count} cells in small voids of the DEM were filled from their rims.</source>
      <translation>{count} células em pequenos vazios do MDE foram preenchidas a partir das bordas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/terrain.py" />
      <source>The gravity grid is also given as the elevation model; choose the DEM (DEM).</source>
      <translation>A grade de gravidade também foi informada como modelo de elevação; escolha o MDE (DEM).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/terrain.py" />
      <source>The DEM does not cover {count} of the grid's {total} cells; they become gaps.</source>
      <translation>O MDE não cobre {count} das {total} células da grade; elas se tornam lacunas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/terrain.py" />
      <source>The DEM does not overlap the survey; check the CRS of both, or choose another DEM.</source>
      <translation>O MDE não se sobrepõe ao levantamento; verifique o SRC de ambos ou escolha outro MDE.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/terrain.py" />
      <source>Rock of {density:g} kg/m³, to a datum at {datum:g} m, on a curved Earth.</source>
      <translation>Rocha de {density:g} kg/m³, até o nível de referência de {datum:g} m, em uma Terra curva.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/terrain.py" />
      <source>Rock of {density:g} kg/m³, to a datum at {datum:g} m, on a flat Earth.</source>
      <translation>Rocha de {density:g} kg/m³, até o nível de referência de {datum:g} m, em uma Terra plana.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/terrain.py" />
      <source>The observations are taken to lie on the ground or the sea surface.</source>
      <translation>Considera-se que as observações estão no solo ou na superfície do mar.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/terrain.py" />
      <source>The observations are {height:g} m above sea level.</source>
      <translation>As observações estão {height:g} m acima do nível do mar.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/terrain.py" />
      <source>The DEM is used out to {radius:g} km. Beyond that, beyond its edge and in its large voids, the ground is taken as level with each station's.</source>
      <translation>O MDE é usado até {radius:g} km. Além disso, além da sua borda e nos seus grandes vazios, considera-se o terreno no nível de cada estação.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/terrain.py" />
      <source>The DEM is used out to {radius:g} km. Beyond that, beyond its edge and in its large voids, there is taken to be no mass.</source>
      <translation>O MDE é usado até {radius:g} km. Além disso, além da sua borda e nos seus grandes vazios, considera-se que não há massa.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/terrain.py" />
      <source>The DEM's margin round part of the survey is only {width} km. If the ground beyond it is like that at its edge, results there are off by about {error} mGal. Use a wider DEM.</source>
      <translation>A margem do MDE em torno de parte do levantamento é de apenas {width} km. Se o terreno além dela for como o de sua borda, ali os resultados erram em cerca de {error} mGal. Use um MDE mais amplo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/water_and_ice.py" />
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>No point has a number in {field}; choose another field or layer.</source>
      <translation>Nenhum ponto tem um número em {field}; escolha outro campo ou outra camada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/water_and_ice.py" />
      <source>A bed needs a DEM of the surface over it; give one, or give the thickness as a field (ICE_FIELD, LAKE_FIELD).</source>
      <translation>Um leito requer um MDE da superfície sobre ele; informe um, ou informe a espessura como campo (ICE_FIELD, LAKE_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/water_and_ice.py" />
      <source>{count} stations seem to be on the sea, and have no depth, so their simple Bouguer anomaly is NULL; give the depth, or 0 on land (SEA_FIELD).</source>
      <translation>{count} estações parecem estar no mar e não têm profundidade, portanto sua anomalia Bouguer simples é NULL; informe a profundidade, ou 0 em terra (SEA_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gravity/water_and_ice.py" />
      <source>{field} is taken as the depth of the sea under {count} stations.</source>
      <translation>{field} é tomado como a profundidade do mar sob {count} estações.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/grid_files.py" />
      <source>The CRS given, {given}, replaces the file's own, {own}.</source>
      <translation>O SRC informado, {given}, substitui o do arquivo, {own}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/grid_files.py" />
      <source>The grid's coordinates do not fit {crs}; give the right CRS.</source>
      <translation>As coordenadas da grade não são compatíveis com {crs}; informe o SRC correto.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/grid_files.py" />
      <source>The grid has no CRS and its coordinates look like degrees. If they are, give its CRS, such as EPSG:4326. If they are metres on a local site grid, say so (SITE_GRID).</source>
      <translation>A grade não tem SRC e suas coordenadas parecem graus. Se forem, informe o SRC dela, como EPSG:4326. Se forem metros em uma malha local, indique isso (SITE_GRID).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/grid_files.py" />
      <source>Format: {kind}. Files to send: {files}.</source>
      <translation>Formato: {kind}. Arquivos a enviar: {files}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/cells.py" />
      <source>Cell size: {cell:g} m; the points' spacing suggests {suggested:g} m. Cells over {distance:g} m from data are left blank.</source>
      <translation>Tamanho da célula: {cell:g} m; o espaçamento dos pontos sugere {suggested:g} m. As células a mais de {distance:g} m dos dados ficam vazias.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/equivalent_sources.py" />
      <source>{field} on a surface</source>
      <translation>{field} em uma superfície</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/equivalent_sources.py" />
      <source>{field} at {height:g} m</source>
      <translation>{field} a {height:g} m</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/equivalent_sources.py" />
      <source>The field to grid is also given as the heights; choose another for one of them.</source>
      <translation>O campo a interpolar também foi dado como o das altitudes; escolha outro para um dos dois.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/equivalent_sources.py" />
      <source>Both a height and a surface are given; clear one. To grid above the surface, give the clearance (CLEARANCE).</source>
      <translation>Foram dadas uma altitude e uma superfície; apague uma delas. Para uma grade acima da superfície, informe a altura sobre ela (CLEARANCE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/equivalent_sources.py" />
      <source>A clearance needs a surface; give one (SURFACE), or set the clearance to zero.</source>
      <translation>A altura sobre a superfície exige uma superfície; informe uma (SURFACE), ou zere essa altura.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/equivalent_sources.py" />
      <source>No height is given, so the grid lies level with the highest reading.</source>
      <translation>Nenhuma altitude foi dada; a grade fica no nível da leitura mais alta.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/equivalent_sources.py" />
      <source>The readings lie from {low} to {high} m, and the grid at {level:g} m.</source>
      <translation>As leituras estão entre {low} e {high} m, e a grade a {level:g} m.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/equivalent_sources.py" />
      <source>The surface has no heights over the survey; check the CRS of both, or its gaps.</source>
      <translation>A superfície não tem altitudes sobre o levantamento; confira o SRC de ambos, ou as lacunas dela.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/equivalent_sources.py" />
      <source>Cells left blank where the surface has no height: {count} of {total}.</source>
      <translation>Células deixadas em branco onde a superfície não tem altitude: {count} de {total}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/line_readings.py" />
      <source>Readings of those ties that are kept, since no line lies near: {count}.</source>
      <translation>Leituras dessas linhas de controle mantidas por não haver linha de voo próxima: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/line_readings.py" />
      <source>Noise smoothed out along the lines: {size} (root mean square).</source>
      <translation>Ruído suavizado ao longo das linhas: {size} (valor quadrático médio).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/line_readings.py" />
      <source>The median mis-tie at {count} crossings is {mistie}.</source>
      <translation>O erro mediano em {count} cruzamentos é {mistie}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/line_readings.py" />
      <source>All ties are left out.</source>
      <translation>Todas as linhas de controle são excluídas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/line_readings.py" />
      <source>Ties that disagree with the lines, and may show as dykes: {count} of {total} ({names}). Leave them out (TIES) for a grid of the geology alone.</source>
      <translation>Linhas de controle que discordam das de voo e podem aparecer como diques: {count} de {total} ({names}). Exclua-as (TIES) para ter uma grade só da geologia.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/line_readings.py" />
      <source>Ties left out because they disagree with the lines: {count} of {total} ({names}).</source>
      <translation>Linhas de controle excluídas por discordarem das de voo: {count} de {total} ({names}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/line_readings.py" />
      <source>The ties do not match the lines. If the grid shows stripes along the lines, use Level lines (levellines) first.</source>
      <translation>As linhas de controle não conferem com as de voo. Se a grade mostrar estrias ao longo das linhas, use antes Nivelar linhas (levellines).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/merged_record.py" />
      <source>By their records, {high} lies {step} m above {low}; continue the lower grid upward by that much. If they already lie at one height, as when one was continued to match the other, say so (SAME_HEIGHT).</source>
      <translation>Pelos seus registros, {high} está {step} m acima de {low}; continue a grade mais baixa para cima por essa distância. Se elas já estão na mesma altitude, como quando uma foi continuada para igualar a outra, indique isso (SAME_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/merged_record.py" />
      <source>{one} holds {first} and {other} holds {second}; bring them to the same quantity and unit before you merge them.</source>
      <translation>{one} contém {first} e {other} contém {second}; converta-as para a mesma grandeza e unidade antes de uni-las.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/merged_record.py" />
      <source>{one} was reduced with {first:g} kg/m³ and {other} with {second:g}; make both Bouguer anomalies with one density (DENSITY) before you merge them.</source>
      <translation>{one} foi reduzida com {first:g} kg/m³, e {other}, com {second:g}; calcule as duas anomalias Bouguer com a mesma densidade (DENSITY) antes de uni-las.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/merging.py" />
      <source>merged</source>
      <translation>unido</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/merging.py" />
      <source>{name} is shifted by {level:+.6g} at its centre, and tilted by {east:+.3g} per km east and {north:+.3g} per km north.</source>
      <translation>{name} é deslocada em {level:+.6g} no centro, e inclinada em {east:+.3g} por km para leste e {north:+.3g} por km para norte.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/merging.py" />
      <source>{name} touches no other grid, and is left at its level.</source>
      <translation>{name} não toca nenhuma outra grade, e fica no seu nível.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/merging.py" />
      <source>{name} and the grids that are levelled to it do not reach {first}, and are left at their own level.</source>
      <translation>{name} e as grades niveladas a ela não alcançam {first}, e ficam no seu próprio nível.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/merging.py" />
      <source>{name} keeps its level.</source>
      <translation>{name} mantém o seu nível.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/merging.py" />
      <source>Where {one} and {other} meet, they still differ by {size:.3g} on average, which is smoothed out.</source>
      <translation>Onde {one} e {other} se encontram, ainda diferem em média {size:.3g}, o que é suavizado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/merging.py" />
      <source>They overlap too little to determine their slopes in every direction.</source>
      <translation>A sobreposição é pequena demais para revelar os gradientes em todas as direções.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/merging.py" />
      <source>{one} and {other} disagree by {size:.3g}, or {percent} % of the smaller standard deviation, which would show as a false anomaly along their seam. Check their units, heights, CRSs and levels, or allow that much (MAX_MISMATCH).</source>
      <translation>{one} e {other} discordam em {size:.3g}, ou {percent} % da dispersão da mais calma, o que apareceria como uma falsa anomalia ao longo da emenda. Confira as unidades, as altitudes, os SRCs e os níveis, ou permita essa diferença (MAX_MISMATCH).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/source_log.py" />
      <source>The fit of the sources has not converged, so the grid may be wrong; give a damping greater than {damping:.3g} (DAMPING).</source>
      <translation>As fontes não convergiram, e a grade pode estar errada; informe um amortecimento maior que {damping:.3g} (DAMPING).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/source_log.py" />
      <source>Depth of the sources: {depth:.4g} m below the readings. Damping: {damping:.3g}.</source>
      <translation>Profundidade das fontes: {depth:.4g} m sob as leituras. Amortecimento: {damping:.3g}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/source_log.py" />
      <source>Misfit: {misfit:.3g}{unit}. Withheld error: {error:.3g}{unit}, at readings left out in squares about a line spacing wide. The readings vary by {spread:.3g}{unit} about their regional plane.</source>
      <translation>Erro de ajuste: {misfit:.3g}{unit}. Erro nas leituras retidas: {error:.3g}{unit}, em quadrados com cerca de um espaçamento de linhas de lado. As leituras variam {spread:.3g}{unit} em torno do seu plano regional.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/source_log.py" />
      <source>The sources miss readings by over half of their spread, so the grid is unreliable. Look for spikes, dummies and lines that need levelling, and leave the depth and the damping unset; or else the readings are too far apart.</source>
      <translation>As fontes erram as leituras em mais da metade da sua variação, e a grade não é confiável. Procure picos, valores nulos e linhas por nivelar, e deixe vazios a profundidade e o amortecimento; ou então as leituras estão afastadas demais.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/source_log.py" />
      <source>With a damping under {least:.2g}, small errors of position can make the field overshoot between lines, and the withheld error does not show it; leave the damping (DAMPING) unset.</source>
      <translation>Com amortecimento abaixo de {least:.2g}, pequenos erros de posição podem fazer o campo oscilar entre as linhas, e o erro nas leituras retidas não o mostra; deixe vazio o amortecimento (DAMPING).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/source_log.py" />
      <source>The survey is too large or too steep for shallower sources, which might show more detail. Grid it in parts, remove stray points and heights, or give the depth (DEPTH).</source>
      <translation>O levantamento é grande ou íngreme demais para fontes mais rasas, que poderiam mostrar mais detalhe. Interpole-o por partes, remova pontos e altitudes espúrios, ou informe a profundidade (DEPTH).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/source_log.py" />
      <source>The grid lies from {least} to {most} m above the nearest readings.</source>
      <translation>A grade fica de {least} a {most} m acima das leituras mais próximas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/source_log.py" />
      <source>{percent:.3g} % of the grid lies over {safe} m below the readings, and some of it {most} m. Their noise is more than doubled there, and the result holds only above the rocks; raise the grid.</source>
      <translation>{percent:.3g} % da grade fica mais de {safe} m abaixo das leituras, e uma parte {most} m. Ali o ruído mais que dobra, e o resultado só vale acima das rochas; eleve a grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/source_log.py" />
      <source>The grid lies about {rise} m above a survey that is {width} m wide, so it depends much on rocks outside the survey; lower it if you can.</source>
      <translation>A grade fica cerca de {rise} m acima de um levantamento de {width} m de largura, e por isso depende muito de rochas fora dele; baixe-a se puder.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/surface.py" />
      <source>A strike can be followed only between lines of close readings, so minimum curvature is used.</source>
      <translation>Uma direção só pode ser seguida entre linhas de leituras próximas, e por isso se usa a mínima curvatura.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/surface.py" />
      <source>{columns} x {rows} cells, which miss the readings by {misfit:.3g} (root mean square).</source>
      <translation>{columns} x {rows} células, que diferem das leituras em {misfit:.3g} (RMS).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/gridding/surface.py" />
      <source>The gridding has not converged in the widest gaps; add a little tension.</source>
      <translation>A superfície não convergiu nas lacunas mais amplas; acrescente um pouco de tensão.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/grids.py" />
      <source>The grid holds {found}.</source>
      <translation>A grade contém {found}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/grids.py" />
      <source>{name} is in {unit}, which cannot be converted to nT; give its unit as nT, pT or µT (UNIT).</source>
      <translation>{name} está em {unit}, que não pode ser convertida para nT; informe a sua unidade como nT, pT ou µT (UNIT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/grids.py" />
      <source>The grid is converted from {unit} to nT.</source>
      <translation>A grade é convertida de {unit} para nT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/grids.py" />
      <source>The grid names no unit and is taken as mGal; if it is µm/s², set the unit.</source>
      <translation>A grade não declara unidade e é tomada como mGal; se for µm/s², defina a unidade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/grids.py" />
      <source>The grid's unit is {unit}, which is not one of gravity; choose a gravity grid, or set its unit (UNIT) to mGal or um/s2.</source>
      <translation>A unidade da grade é {unit}, que não é de gravidade; escolha uma grade gravimétrica ou defina a unidade (UNIT) como mGal ou um/s2.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/contacts.py" />
      <source>Noise: about {noise:.2g} in the grid's unit. Smoothing: {smoothing:.4g} m, and more where noise dominates. Lines under {length:.4g} m long, or under {percent:g} % of the strong edges, are left out.</source>
      <translation>Ruído: cerca de {noise:.2g} na unidade da grade. Suavização: {smoothing:.4g} m, e mais onde o ruído predomina. São descartadas as linhas com menos de {length:.4g} m ou abaixo de {percent:g} % das bordas fortes.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/contacts.py" />
      <source>Lines at {height:g} m up: {count}.</source>
      <translation>Linhas a {height:g} m de altura: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/contacts.py" />
      <source>No contact stands out from the noise; try a lower least strength or length.</source>
      <translation>Nenhum contato se destaca do ruído; tente diminuir a intensidade mínima ou o comprimento mínimo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/contacts.py" />
      <source>{name} - multiscale edges</source>
      <translation>{name} - bordas multiescala</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/contacts.py" />
      <source>{name} - contacts</source>
      <translation>{name} - contatos</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>Structural index {index:g}, in windows {window} m wide. Noise: about {noise:.2g} in the grid's unit.</source>
      <translation>Índice estrutural {index:g}, em janelas de {window} m de largura. Ruído: cerca de {noise:.2g} na unidade da grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>The grid is taken as gravity, so its vertical derivative's tilt is used.</source>
      <translation>A grade é tomada como gravimétrica; por isso, usa-se a ISA da sua derivada vertical.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>The grid is taken as magnetic data reduced to the pole.</source>
      <translation>A grade é tomada como magnética reduzida ao polo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>{name} - tilt depths</source>
      <translation>{name} - profundidades pela ISA</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>The flight height</source>
      <translation>A altura de voo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>Median depth: {median} m; four in five lie from {low} to {high} m.</source>
      <translation>Profundidade mediana: {median} m; quatro em cada cinco ficam entre {low} e {high} m.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>Depths are below the ground, {height:g} m under the sensor.</source>
      <translation>As profundidades são contadas a partir do solo, {height:g} m abaixo do sensor.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>Depths are below the sensor, since no flight height was given.</source>
      <translation>As profundidades são contadas a partir do sensor, pois a altura de voo não foi informada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>Continued upward by {upward:.4g} m, which is allowed for. Estimates kept: {kept} of {tried}.</source>
      <translation>Continuação para cima de {upward:.4g} m, já descontada. Estimativas mantidas: {kept} de {tried}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>No source is found, whatever the error allowed. The grid may hold only noise, or sources of another shape than is assumed.</source>
      <translation>Nenhuma fonte foi encontrada, qualquer que seja o erro permitido. A grade pode conter só ruído, ou fontes de forma diferente da suposta.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>Few estimates or none are within the largest error. Allow {percent} % (MAX_ERROR) to keep {count}, and judge each by its depth_err.</source>
      <translation>Poucas estimativas, ou nenhuma, ficam dentro do erro máximo. Permita {percent} % (MAX_ERROR) para manter {count}, e avalie cada uma pelo seu depth_err.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>The lines are {spacing} m apart, well over the depth of most sources. Few shallow ones get a depth unless they are long and cross the lines, and one between two lines may come out too deep.</source>
      <translation>As linhas estão a {spacing} m umas das outras, bem mais que a profundidade da maioria das fontes. Poucas fontes rasas recebem profundidade, a menos que sejam longas e cruzem as linhas, e uma fonte entre duas linhas pode sair profunda demais.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>{percent:.0f} % of the sources come out above the ground, so the flight height is too great or the sources have another shape. Give the sensor's height above the ground, or 0 for depths below the sensor (HEIGHT).</source>
      <translation>{percent:.0f} % das fontes ficam acima do terreno; logo, a altura de voo é grande demais ou as fontes têm outra forma. Informe a altura do sensor acima do terreno, ou 0 para profundidades abaixo do sensor (HEIGHT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/depths.py" />
      <source>Many sources come out above the ground; check the flight height.</source>
      <translation>Muitas fontes ficam acima do solo; verifique a altura de voo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/forward.py" />
      <source>modelled total field</source>
      <translation>campo total modelado</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/forward.py" />
      <source>modelled gravity</source>
      <translation>gravidade modelada</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/forward.py" />
      <source>The raster gives the cells, so the extent and the cell size are not used.</source>
      <translation>O raster define as células; a extensão e o tamanho da célula não são usados.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/forward.py" />
      <source>Bodies: {count}, under a level survey of {columns} x {rows} cells of {width:.4g} x {length:.4g} m, {height:g} m above depth zero.</source>
      <translation>Corpos: {count}, sob um levantamento horizontal de {columns} x {rows} células de {width:.4g} x {length:.4g} m, {height:g} m acima da profundidade zero.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/forward.py" />
      <source>The layer has no body, so the anomaly is zero.</source>
      <translation>A camada não tem nenhum corpo; a anomalia é zero.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/forward.py" />
      <source>A body comes within half a cell of the sensor, so its edges are sharper than the grid can show; give a flight height or smaller cells.</source>
      <translation>Um corpo chega a menos de meia célula do sensor, e suas bordas são mais nítidas do que a grade pode mostrar; informe uma altura de voo ou células menores.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/forward.py" />
      <source>Self-demagnetization is ignored, and weakens a body of over 0.3 SI by a tenth or more; check too that the susceptibilities are plain SI, not thousandths.</source>
      <translation>A autodesmagnetização é ignorada, e ela enfraquece em um décimo ou mais um corpo acima de 0.3 SI; verifique também se as suscetibilidades estão em SI, e não em milésimos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/heights.py" />
      <source>{text} is no list of numbers; give metres with commas between, as in 100, 250.</source>
      <translation>{text} não é uma lista de números; informe metros separados por vírgulas, como em 100, 250.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/heights.py" />
      <source>{text} can be read in two ways; write a decimal point, no thousands separator, and a comma and a space between numbers, as in 12.5, 1000.</source>
      <translation>{text} pode ser lido de duas formas; use ponto decimal, nenhum separador de milhares e vírgula e espaço entre os números, como em 12.5, 1000.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/heights.py" />
      <source>A length in the list</source>
      <translation>Um comprimento da lista</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/heights.py" />
      <source>The grid was continued by {rise:+g} m in earlier steps. That is allowed for, so the results count from the survey's own level.</source>
      <translation>A grade foi continuada em {rise:+g} m em etapas anteriores. Isso é levado em conta, e os resultados contam a partir do nível do próprio levantamento.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/heights.py" />
      <source>By its record, the survey is level at {height:g} m above sea level.</source>
      <translation>Pelo seu registro, o levantamento é plano, a {height:g} m acima do nível do mar.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/spectrum.py" />
      <source>The grid is a derivative of order {order:g}, which is allowed for.</source>
      <translation>A grade é uma derivada de ordem {order:g}, o que é levado em conta.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/spectrum.py" />
      <source>Over a fifth of the grid is gaps, whose fill adds to the longest waves and may overstate the greatest depth; clip it to a full rectangle to check.</source>
      <translation>Mais de um quinto da grade são lacunas, cujo preenchimento reforça as ondas mais longas e pode exagerar a maior profundidade; recorte um retângulo sem lacunas para conferir.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/spectrum.py" />
      <source>No straight segment stands out; give the wavelengths to fit between.</source>
      <translation>Nenhum trecho retilíneo se destaca; informe os comprimentos de onda entre os quais ajustar.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/spectrum.py" />
      <source>{name} - radial power spectrum</source>
      <translation>{name} - espectro de potência radial</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/spectrum.py" />
      <source>Wavelengths from {long} to {short} m give no depth below the sensor.</source>
      <translation>Os comprimentos de onda de {long} a {short} m não dão nenhuma profundidade abaixo do sensor.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/spectrum.py" />
      <source>Wavelengths from {long} to {short} m: depth {depth} ± {error} m below the sensor.</source>
      <translation>Comprimentos de onda de {long} a {short} m: profundidade de {depth} ± {error} m abaixo do sensor.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/interpretation/spectrum.py" />
      <source>A depth of {depth} m is over a tenth of the grid's width, and doubtful.</source>
      <translation>A profundidade de {depth} m supera um décimo da largura da grade e é duvidosa.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/base_files.py" />
      <source>The positions in {file} move, so it is a rover's file and no base's; give the base station's, or tick TRUST_INPUT.</source>
      <translation>As posições em {file} mudam, portanto é o arquivo de um magnetômetro móvel, e não de uma base; informe o da estação base, ou marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/base_files.py" />
      <source>{name} has no dates, so its place among the base's files is unknown; give each row its date, or correct each day by itself.</source>
      <translation>{name} não tem datas, e não se sabe o seu lugar entre os arquivos da base; dê a cada linha a sua data, ou corrija cada dia separadamente.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/base_files.py" />
      <source>The base's files have these medians, in nT: {levels}.</source>
      <translation>Os arquivos da base têm estas medianas, em nT: {levels}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/base_files.py" />
      <source>{first} and {other} differ by {step:.1f} nT, and are not of one sensor at one place. Correct each part of the survey with its own base, or tick TRUST_INPUT.</source>
      <translation>{first} e {other} diferem em {step:.1f} nT, e não são de um mesmo sensor em um mesmo lugar. Corrija cada parte do levantamento com a sua própria base, ou marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/corrections.py" />
      <source>corrected</source>
      <translation>corrigido</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/corrections.py" />
      <source>A base record or a lag in seconds needs each reading's time, and no field is known to hold it; choose one (TIME_FIELD).</source>
      <translation>Um registro de base ou uma defasagem em segundos exige a hora de cada leitura, e não se sabe qual campo a contém; escolha um (TIME_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/corrections.py" />
      <source>No reading can be corrected; the log says why. Check the settings that it names.</source>
      <translation>Nenhuma leitura pode ser corrigida; o log diz por quê. Confira os parâmetros que ele cita.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/corrections.py" />
      <source>Readings that are corrected: {count} of {total}.</source>
      <translation>Leituras corrigidas: {count} de {total}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/inspection.py" />
      <source>No lines can be found; put the points in the order of recording, or choose a field with a name of its own for each line.</source>
      <translation>Nenhuma linha foi encontrada; ponha os pontos na ordem de registro ou escolha um campo com um nome próprio para cada linha.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/inspection.py" />
      <source>No field holds the times beyond doubt, so the lines are drawn against distance.</source>
      <translation>Nenhum campo contém os horários sem ambiguidade, então as linhas são traçadas em função da distância.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/levelling.py" />
      <source>The readings are left as they are.</source>
      <translation>As leituras ficam como estão.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/levelling.py" />
      <source>levelled</source>
      <translation>nivelado</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/levelling.py" />
      <source>Two blocks meet at {count} ends of lines. Their step, {step} at the median, is spread along the lines (JOIN_BLOCKS).</source>
      <translation>Dois blocos se encontram em {count} pontas de linhas. O degrau entre eles, de mediana {step}, é distribuído ao longo das linhas (JOIN_BLOCKS).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/levelling.py" />
      <source>Levelling by these crossings would add stripes between the lines. Filter out any leg that was flown at another height; or grid the lines and use Microlevel (microlevel).</source>
      <translation>Nivelar por estes cruzamentos criaria faixas entre as linhas. Filtre os trechos voados em outra altitude; ou interpole as linhas e use Micronivelar (microlevel).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/levelling.py" />
      <location filename="../../potfield_qgis/operations/lines/stacked_profiles.py" />
      <source>No lines can be found; put the points in the order of recording, or give a field with a name of its own for each line (LINE_FIELD).</source>
      <translation>Nenhuma linha foi achada; ponha os pontos na ordem de registro, ou indique um campo com um nome próprio para cada linha (LINE_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/levelling.py" />
      <source>No two lines cross, so there is nothing to level them by. Include the tie lines; or grid the lines and use Microlevel (microlevel).</source>
      <translation>Nenhuma linha cruza outra, e não há como nivelá-las. Inclua as linhas de controle; ou interpole as linhas em grade e use Micronivelar (microlevel).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/levelling.py" />
      <source>The median mis-tie at {count} crossings was {before}, and is now {after}.</source>
      <translation>O erro mediano em {count} cruzamentos era {before}, e agora é {after}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/levelling.py" />
      <source>The lines are moved by {size} (root mean square).</source>
      <translation>As linhas de voo são deslocadas em {size} (valor quadrático médio).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/levelling.py" />
      <source>The ties are moved by {size} (root mean square).</source>
      <translation>As linhas de controle são deslocadas em {size} (valor quadrático médio).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/levelling.py" />
      <source>Most lines have only one crossing, so drift is not found, and nothing checks their offsets; look for stripes in the grid.</source>
      <translation>A maioria das linhas tem só um cruzamento; por isso a deriva não é achada, e nada confere os seus desníveis. Procure faixas na grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/levelling.py" />
      <source>Readings that lie on no line, and keep their values: {count}.</source>
      <translation>Leituras que não estão em nenhuma linha e mantêm os seus valores: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/levelling.py" />
      <source>Lines that have no crossing, and keep their values: {count} ({names}).</source>
      <translation>Linhas sem cruzamento, que mantêm os seus valores: {count} ({names}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>A lag or a heading error needs lines, and the points lie on none; sort them in the order of recording, or choose the field of line names (LINE_FIELD).</source>
      <translation>A defasagem e o erro de rumo exigem linhas, e os pontos não formam nenhuma; ponha-os na ordem de aquisição ou escolha o campo com os nomes das linhas (LINE_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>By the order of the rows, all lines run the same way, as after sorting by place. Put them in the order of recording, or choose the field of times (TIME_FIELD). If they were travelled so, tick TRUST_INPUT.</source>
      <translation>Pela ordem dos registros, todas as linhas correm no mesmo sentido, como após ordenar por posição. Coloque-os na ordem de aquisição ou escolha o campo dos horários (TIME_FIELD). Se foram percorridas assim, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>Spikes removed: {count} readings, by {most:.4g} at most.</source>
      <translation>Picos espúrios removidos: {count} leituras, de no máximo {most:.4g}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>No spikes are found.</source>
      <translation>Nenhum pico foi achado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>Readings that are on no line of {least} or more, and are not searched for spikes: {count} of {total}.</source>
      <translation>Leituras fora de qualquer linha com {least} ou mais, nas quais não se procuram picos espúrios: {count} de {total}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>The lag</source>
      <translation>Defasagem</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>Lag as given: {lag:g} {unit}.</source>
      <translation>Defasagem informada: {lag:g} {unit}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>Readings that the lag leaves without a value, in turns and at the ends of lines: {count}; they are NULL.</source>
      <translation>Leituras que a defasagem deixa sem valor, nas curvas e nas pontas das linhas: {count}; ficam NULL.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>Heading error by azimuth: {table}.</source>
      <translation>Erro de rumo por azimute: {table}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>Readings in turns, whose heading is unknown: {count}; they are NULL.</source>
      <translation>Leituras em curvas, cujo rumo é desconhecido: {count}; ficam NULL.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>The heading error towards {azimuth:g}°</source>
      <translation>Erro de rumo para {azimuth:g}°</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>The heading error</source>
      <translation>Erro de rumo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>{what} cannot be determined, so none is applied. That takes several lines in opposite directions or across ties, which see the same anomalies.</source>
      <translation>{what}: não é possível determinar, e nada é aplicado. São necessárias várias linhas em sentidos opostos, ou com linhas de controle, que vejam as mesmas anomalias.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>{what} is estimated as {value:.3f} ± {margin:.3f} {unit}.</source>
      <translation>{what}: a estimativa é {value:.3f} ± {margin:.3f} {unit}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>{what} is estimated as {value:.3f} ± {margin:.3f} {unit}. The data cannot tell that from zero, so none is applied.</source>
      <translation>{what}: a estimativa é {value:.3f} ± {margin:.3f} {unit}. Os dados não a distinguem de zero, e nada é aplicado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_corrections.py" />
      <source>The heading error cannot be read; give two or more different azimuths, each with its error, as in 0=1.5; 180=-1.5.</source>
      <translation>Não é possível ler o erro de rumo; informe dois ou mais azimutes diferentes, cada um com o seu erro, como em 0=1.5; 180=-1.5.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_plot.py" />
      <source>Line {name}: metres towards {azimuth:.0f}°</source>
      <translation>Linha {name}: metros no rumo {azimuth:.0f}°</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_plot.py" />
      <source>Line {name}: seconds from {time}</source>
      <translation>Linha {name}: segundos desde {time}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/line_plot.py" />
      <source>Fourth difference</source>
      <translation>Quarta diferença</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/microlevelling.py" />
      <source>microlevelled</source>
      <translation>micronivelado</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/microlevelling.py" />
      <source>The stripes towards {azimuth:.1f}° are strong enough to be dykes, and the grid is left unchanged; if they are level errors, give that as LINE_AZIMUTH.</source>
      <translation>As estrias na direção {azimuth:.1f}° são fortes o bastante para serem diques, e a grade fica inalterada; se são erros de nivelamento, informe essa direção em LINE_AZIMUTH.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/microlevelling.py" />
      <source>Much of the field was removed; look for geology in the corrugation (CORRUGATION), and if there is any, give the largest stripe (MAX_AMPLITUDE).</source>
      <translation>Grande parte do campo foi removida; procure geologia na corrugação (CORRUGATION) e, se houver, informe a maior estria (MAX_AMPLITUDE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/microlevelling.py" />
      <source>Removed: {typical:.3g} (root mean square), and {most:.3g} at most.</source>
      <translation>Removido: {typical:.3g} (valor quadrático médio), e no máximo {most:.3g}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/microlevelling.py" />
      <source>The grid was made from lines {spacing:.4g} m apart, towards {azimuth:.1f}°.</source>
      <translation>A grade foi feita de linhas espaçadas de {spacing:.4g} m, na direção {azimuth:.1f}°.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/microlevelling.py" />
      <source>The clearest stripes run towards {found:.1f}° from true north, not {given:g}°; if they are the lines, give that azimuth (LINE_AZIMUTH).</source>
      <translation>As estrias mais claras têm a direção {found:.1f}° a partir do norte verdadeiro, e não {given:g}°; se elas são as linhas, informe esse azimute (LINE_AZIMUTH).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/microlevelling.py" />
      <source>Estimated from the stripes: the lines run towards {azimuth:.1f}°.</source>
      <translation>Estimado pelas estrias: as linhas têm a direção {azimuth:.1f}°.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/microlevelling.py" />
      <source>Estimated from the stripes: the lines are roughly {spacing:g} m apart.</source>
      <translation>Estimado pelas estrias: as linhas distam cerca de {spacing:g} m entre si.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/microlevelling.py" />
      <source>The grid shows no clear corrugation, and is left unchanged; to remove faint stripes, give both the spacing (LINE_SPACING) and the azimuth (LINE_AZIMUTH).</source>
      <translation>A grade não mostra corrugação clara, e fica inalterada; para remover estrias fracas, informe o espaçamento (LINE_SPACING) e o azimute (LINE_AZIMUTH).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/options.py" />
      <source>Give {name} or ask for {estimate}, but not both.</source>
      <translation>Informe {name} ou peça {estimate}, mas não ambos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/options.py" />
      <source>No correction is chosen; give a base station file, or tick one of the others.</source>
      <translation>Nenhuma correção foi escolhida; informe o arquivo de uma estação base ou marque uma das outras.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/reading_times.py" />
      <source>Dates or times left out because they stray from the others, as {example} does: {count} (features {ids}).</source>
      <translation>Datas ou horários deixados de fora por destoarem dos demais, como {example}: {count} (feições {ids}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/reading_times.py" />
      <location filename="../../potfield_qgis/operations/surveys/files.py" />
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <location filename="../../potfield_qgis/rasters/dem.py" />
      <location filename="../../potfield_qgis/rasters/report.py" />
      <source>To keep them, tick KEEP_ALL.</source>
      <translation>Para mantê-los, marque KEEP_ALL.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/refusals.py" />
      <source>{name} already has the correction {correction}, which would be subtracted twice; unset {option}, or choose the raw field. To add to it, tick TRUST_INPUT.</source>
      <translation>{name} já tem a correção {correction}, que seria subtraída duas vezes; deixe {option} vazio ou escolha o campo bruto. Para somar a ela, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/refusals.py" />
      <source>{name} is about {measured:.6g} where the base reads {base:.0f} nT, so it seems to be in {unit}; give its unit (UNIT).</source>
      <translation>{name} vale cerca de {measured:.6g} onde a base lê {base:.0f} nT, e parece estar em {unit}; informe a unidade (UNIT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/refusals.py" />
      <source>{name} is about {measured:.0f} where the IGRF is {expected:.0f} nT, so it is already an anomaly, or is not in nT; untick the IGRF, or give the unit (UNIT).</source>
      <translation>{name} vale cerca de {measured:.0f} onde o IGRF é {expected:.0f} nT, logo já é uma anomalia ou não está em nT; desmarque o IGRF ou informe a unidade (UNIT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/refusals.py" />
      <source>{name} is about {measured:.0f} throughout where the IGRF is {expected:.0f} nT; check its unit (UNIT), the date and the layer's CRS. If they are right, tick TRUST_INPUT.</source>
      <translation>{name} vale cerca de {measured:.0f} em toda parte, onde o IGRF é {expected:.0f} nT; verifique a unidade (UNIT), a data e o SRC da camada. Se estiverem certos, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/refusals.py" />
      <source>The lines agree at their crossings only if the base's clock is {hours:+g} h from the survey's; give {seconds:g} as the difference (CLOCK_OFFSET). To correct them as the clocks stand, tick TRUST_INPUT.</source>
      <translation>As linhas só concordam nos cruzamentos se o relógio da base estiver a {hours:+g} h do relógio do levantamento; informe {seconds:g} como diferença (CLOCK_OFFSET). Para corrigi-las com os relógios como estão, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/refusals.py" />
      <source>The base record misses much of the survey, and would cover it if its clock were {hours:+g} h from the survey's; give the difference (CLOCK_OFFSET). If the clocks are right, tick TRUST_INPUT.</source>
      <translation>O registro da base não cobre boa parte do levantamento, e o cobriria se seu relógio estivesse a {hours:+g} h do relógio do levantamento; informe a diferença (CLOCK_OFFSET). Se os relógios estiverem certos, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/refusals.py" />
      <source>The times of {name} are in UTC, and the other record's may be local; give the base's clock less the survey's (CLOCK_OFFSET). If they are alike, tick TRUST_INPUT.</source>
      <translation>Os horários de {name} estão em UTC, e os do outro registro podem ser locais; informe o relógio da base menos o do levantamento (CLOCK_OFFSET). Se forem iguais, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/stacked_profiles.py" />
      <source>A line stands for {base}, and each metre off it for {scale}.</source>
      <translation>A linha representa {base}, e cada metro de afastamento, {scale}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/stacked_profiles.py" />
      <source>The ties are hidden; tick them in the layer's legend to see them.</source>
      <translation>As linhas de controle estão ocultas; marque-as na legenda da camada para vê-las.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/stacked_profiles.py" />
      <source>stacked profiles</source>
      <translation>perfis rebatidos</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/stacked_profiles.py" />
      <source>{name} does not vary along the lines; choose another field.</source>
      <translation>{name} não varia ao longo das linhas; escolha outro campo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/stacked_profiles.py" />
      <source>The scale</source>
      <translation>A escala</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/stacked_profiles.py" />
      <source>Breaks in the profiles, at gaps and rows left out: {count}.</source>
      <translation>Interrupções nos perfis, em lacunas e registros excluídos: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>The base has {count} readings, with {spikes} spikes and {dropouts} dropouts. Its level is taken as {level:.2f} nT, and gaps of up to {gap:g} s are bridged.</source>
      <translation>A base tem {count} leituras, com {spikes} picos espúrios e {dropouts} perdas de sinal. O seu nível é tomado como {level:.2f} nT, e lacunas de até {gap:g} s são interpoladas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>Every reading falls in a gap of the base record; check the difference between the clocks (CLOCK_OFFSET), or bridge longer gaps (BASE_GAP).</source>
      <translation>Todas as leituras caem em lacunas do registro da base; confira a diferença entre os relógios (CLOCK_OFFSET) ou interpole lacunas maiores (BASE_GAP).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>The diurnal correction runs from {low:.2f} to {high:.2f} nT.</source>
      <translation>A correção diurna vai de {low:.2f} a {high:.2f} nT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>The base departs from its level by over {limit:g} nT; check for a storm, a base that was moved, or a wrong level (BASE_LEVEL).</source>
      <translation>A base se afasta do seu nível em mais de {limit:g} nT; verifique se houve tempestade, se a base foi movida ou se o nível está errado (BASE_LEVEL).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>Readings taken during a spike at the base: {count}; they are NULL. If the spikes are the base's own fault, bridge them (BASE_SPIKES).</source>
      <translation>Leituras feitas durante um pico espúrio na base: {count}; ficam NULL. Se os picos são falhas da própria base, interpole sobre eles (BASE_SPIKES).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>Readings outside the base record or in a gap of it: {count} of {total}; they are NULL. If that is unexpected, check the clocks (CLOCK_OFFSET).</source>
      <translation>Leituras fora do registro da base ou em uma lacuna dele: {count} de {total}; ficam NULL. Se isso não era esperado, confira os relógios (CLOCK_OFFSET).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>The IGRF is taken at sea level; it falls by 1 to 3 nT in 100 m of height.</source>
      <translation>O IGRF é tomado ao nível do mar; ele cai de 1 a 3 nT a cada 100 m de altitude.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>No reading has a place on the globe and a date; check the layer.</source>
      <translation>Nenhuma leitura tem posição no globo e data; verifique a camada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>IGRF-14 runs from {low:.1f} to {high:.1f} nT over the readings.</source>
      <translation>O IGRF-14 vai de {low:.1f} a {high:.1f} nT nas leituras.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <location filename="../../potfield_qgis/rasters/main_field.py" />
      <source>After {date} the IGRF is a forecast.</source>
      <translation>Após {date}, o IGRF é uma previsão.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>Readings without the place or the date for the IGRF: {count}; they are NULL.</source>
      <translation>Leituras sem a posição ou a data para o IGRF: {count}; ficam NULL.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>Every reading is dated {date}, as by a clock that was never set; give the survey's date (DATE).</source>
      <translation>Todas as leituras têm a data {date}, como num relógio que nunca foi acertado; informe a data do levantamento (DATE).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>The IGRF needs the survey's date, and no field is known to hold it; give the date (DATE), or choose the field (DATE_FIELD).</source>
      <translation>O IGRF exige a data do levantamento, e não se sabe qual campo a contém; informe a data (DATE) ou escolha o campo (DATE_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/lines/time_corrections.py" />
      <source>The IGRF is that of {date}.</source>
      <translation>O IGRF é o de {date}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/directions.py" />
      <source>A direction lacks its {name}; give both the inclination and the declination, or neither.</source>
      <translation>Falta {name} em uma direção; informe a inclinação e a declinação, ou nenhuma das duas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/directions.py" />
      <source>The main field is the one that the survey's file stated.</source>
      <translation>O campo principal é o que o arquivo do levantamento declarou.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/directions.py" />
      <source>The survey date, {date}, is taken from the grid.</source>
      <translation>A data do levantamento, {date}, foi lida da grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/directions.py" />
      <source>An intensity of {intensity:g} looks like µT or gauss; give it in nT, as in 50000 (INTENSITY).</source>
      <translation>Uma intensidade de {intensity:g} parece estar em µT ou gauss; informe-a em nT, como em 50000 (INTENSITY).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/directions.py" />
      <source>The field's values were given, so the date is not used.</source>
      <translation>Os valores do campo foram informados; a data não é usada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/directions.py" />
      <source>Field as given: inclination {inclination:g}°, declination {declination:g}°.</source>
      <translation>Campo informado: inclinação {inclination:g}°, declinação {declination:g}°.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/directions.py" />
      <source>Field intensity as given: {intensity:g} nT.</source>
      <translation>Intensidade do campo informada: {intensity:g} nT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/directions.py" />
      <source>The field's intensity is missing; give it, or the survey date.</source>
      <translation>Falta a intensidade do campo; informe-a, ou informe a data do levantamento.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/directions.py" />
      <source>The field's direction is missing; give the survey date, or the inclination and the declination.</source>
      <translation>Falta a direção do campo; informe a data do levantamento, ou a inclinação e a declinação.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/directions.py" />
      <source>A date needs the survey's place; choose its grid, or give the inclination and the declination.</source>
      <translation>A data requer o local do levantamento; escolha a grade dele ou informe a inclinação e a declinação.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/directions.py" />
      <source>The magnetization is taken to lie along the field.</source>
      <translation>Considera-se a magnetização paralela ao campo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/directions.py" />
      <source>Magnetization of all sources: inclination {inclination:g}°, declination {declination:g}°.</source>
      <translation>Magnetização de todas as fontes: inclinação {inclination:g}°, declinação {declination:g}°.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/igrf.py" />
      <source>minus the IGRF</source>
      <translation>menos o IGRF</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/igrf.py" />
      <source>IGRF intensity</source>
      <translation>intensidade do IGRF</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/igrf.py" />
      <source>IGRF inclination</source>
      <translation>inclinação do IGRF</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/igrf.py" />
      <source>IGRF declination</source>
      <translation>declinação do IGRF</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/igrf.py" />
      <source>The survey date is missing; give it as in 1995-06-30.</source>
      <translation>Falta a data do levantamento; informe-a como em 1995-06-30.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/igrf.py" />
      <source>The values of {name} lie about {median:.0f} nT, far from the main field of {intensity:.0f} nT. If it is an anomaly already, use it as it is; if not, check its CRS and its unit (UNIT).</source>
      <translation>Os valores de {name} ficam em torno de {median:.0f} nT, longe do campo principal de {intensity:.0f} nT. Se a grade já é uma anomalia, use-a como está; se não, confira o seu SRC e a sua unidade (UNIT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction.py" />
      <source>The pseudo-inclination is not used, since another method is chosen.</source>
      <translation>A pseudoinclinação não é usada, pois outro método foi escolhido.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction.py" />
      <source>The standard error is {median:.3g} {unit} at the median.</source>
      <translation>A mediana do erro padrão é {median:.3g} {unit}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction.py" />
      <source>standard error</source>
      <translation>erro padrão</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction.py" />
      <source>Part of the grid lies off the globe, so the field cannot be followed across it; clip the grid, or use the direction at its centre (FOLLOW_FIELD).</source>
      <translation>Parte da grade está fora do globo, e o campo não pode ser acompanhado ao longo dela; recorte a grade ou use a direção no seu centro (FOLLOW_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction.py" />
      <source>Part of the grid lies off the globe, so the field at its centre is used.</source>
      <translation>Parte da grade está fora do globo; por isso, usa-se o campo no seu centro.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction.py" />
      <source>The field turns by {change:.1f}° across the grid, with inclinations from {low:.1f}° to {high:.1f}°, so each cell is reduced for its own direction.</source>
      <translation>O campo gira {change:.1f}° ao longo da grade, com inclinações de {low:.1f}° a {high:.1f}°; por isso, cada célula é reduzida com a sua própria direção.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction.py" />
      <source>The field turns by {change:.1f}° across the grid; the direction at its centre is used throughout.</source>
      <translation>O campo gira {change:.1f}° ao longo da grade; a direção no centro é usada em toda ela.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction.py" />
      <source>A density contrast of {value:g} looks like g/cm³; give it in kg/m³, as {cure:g} (DENSITY).</source>
      <translation>Um contraste de densidade de {value:g} parece estar em g/cm³; informe-o em kg/m³, como {cure:g} (DENSITY).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction.py" />
      <source>Rock of {magnetization:g} A/m is taken to be {density:g} kg/m³ denser.</source>
      <translation>Considera-se a rocha de {magnetization:g} A/m mais densa em {density:g} kg/m³.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction.py" />
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>pseudogravity</source>
      <translation>pseudogravidade</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction.py" />
      <source>New field: inclination {inclination:g}°, declination {declination:g}°. New magnetization: inclination {mag_inclination:g}°, declination {mag_declination:g}°.</source>
      <translation>Novo campo: inclinação {inclination:g}°, declinação {declination:g}°. Nova magnetização: inclinação {mag_inclination:g}°, declinação {mag_declination:g}°.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>Automatic: the sources under and around the survey are modelled, {compact:.0f} % as isolated bodies and {busy:.0f} % as distributed magnetization.</source>
      <translation>Automático: as rochas sob o levantamento e ao seu redor são ajustadas, {compact:.0f} % como corpos compactos em terreno estéril e {busy:.0f} % como terreno movimentado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>The field is steep, so the result is {percent:.0f} % that of the classical filter.</source>
      <translation>O campo é íngreme; por isso, o resultado é em {percent:.0f} % o do filtro clássico.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>The fit misses the data by {misfit:.3g} (RMS), where the anomalies are {data:.3g}.</source>
      <translation>O ajuste erra os dados em {misfit:.3g} (RMS), para anomalias de {data:.3g}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>The fit's cells are blocks of {block} x {block}; finer detail is filtered.</source>
      <translation>As células do ajuste são blocos de {block} x {block}; o detalhe mais fino é filtrado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>Of the grid's slope, {percent:.0f} % is taken as regional and not reduced, and the rest as the work of rocks. If you know of a regional trend, remove it first.</source>
      <translation>Da tendência da grade, {percent:.0f} % é tomado como regional e não é reduzido, e o resto como efeito de rochas. Se você conhece uma tendência regional, remova-a antes.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>The field is shallow, so broad highs and bodies along the declination are partly inferred. The standard error (UNCERTAINTY) shows which to distrust.</source>
      <translation>O campo é pouco inclinado; por isso, altos amplos e corpos paralelos à declinação são em parte inferidos. O erro padrão (UNCERTAINTY) mostra de quais desconfiar.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>Automatic: the classical filter is stable here, so it is used.</source>
      <translation>Automático: o filtro clássico é estável aqui e, por isso, é o usado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>Automatic: the classical filter is unstable here (largest gain {gain:.3g}), and the grid is too small or too flat to fit, so Wiener's filter is used.</source>
      <translation>Automático: o filtro clássico é instável aqui (ganho máximo {gain:.3g}) e a grade é pequena ou uniforme demais para um ajuste; por isso, usa-se o filtro de Wiener.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>Classical filter: largest gain {gain:.3g}.</source>
      <translation>Filtro clássico: ganho máximo {gain:.3g}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>Wiener's filter, for white noise of {noise:.3g} found in the grid: largest gain {gain:.3g}. Bodies that strike along the declination come out weak.</source>
      <translation>Filtro de Wiener, para o ruído branco de {noise:.3g} encontrado na grade: ganho máximo {gain:.3g}. Os corpos paralelos à declinação saem enfraquecidos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>Pseudo-inclination {angle:g}° (never less than the true one): largest gain {gain:.3g}. Bodies that strike along the declination come out weak.</source>
      <translation>Pseudoinclinação de {angle:g}° (nunca menor que a verdadeira): ganho máximo {gain:.3g}. Os corpos paralelos à declinação saem enfraquecidos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>The largest gain is {gain:.0f}, so noise grows into stripes along the declination; the automatic method avoids them.</source>
      <translation>O ganho máximo é {gain:.0f}, e o ruído se transforma em estrias ao longo da declinação; o método automático as evita.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>The base level and the regional slope pass unchanged.</source>
      <translation>O nível de base e o gradiente regional passam inalterados.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>The base level and the regional slope are left out.</source>
      <translation>O nível de base e o gradiente regional são descartados.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>The equivalent layer misses the data by {misfit:.3g} (RMS), where the anomalies are {data:.3g} and the noise about {noise:.3g}. The noise is left out of the result.</source>
      <translation>A camada equivalente difere dos dados em {misfit:.3g} (RMS), para anomalias de {data:.3g} e ruído de cerca de {noise:.3g}. O ruído fica fora do resultado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>With both signs free, {percent:.0f} % of its magnetization is negative.</source>
      <translation>Com os dois sinais livres, {percent:.0f} % da sua magnetização é negativa.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>The grid's slope is no more than nearby sources could make, so it is reduced with them. If it is a regional trend, remove it first.</source>
      <translation>O gradiente da grade não excede o que fontes próximas poderiam produzir e é reduzido junto com elas. Se for uma tendência regional, remova-a antes.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>The layer's cells are blocks of {block} x {block}; finer detail is reduced by Wiener's filter.</source>
      <translation>As células da camada são blocos de {block} x {block}; os detalhes mais finos são reduzidos pelo filtro de Wiener.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>The data call for {percent:.0f} % of negative magnetization, so a non-negative layer may draw false highs along the declination; use the automatic method.</source>
      <translation>Os dados exigem {percent:.0f} % de magnetização negativa, e uma camada não negativa pode criar altos falsos ao longo da declinação; use o método automático.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/reduction_log.py" />
      <source>Much of the grid is not explained by sources with this direction; check the direction, and look for noise, levelling errors or remanence.</source>
      <translation>Boa parte da grade não é explicada por fontes com esta direção; verifique a direção e procure ruído, erros de nivelamento ou remanência.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/remanence.py" />
      <source>The best direction fits by only {fit:.2f}, so it may be far off; draw the extent round one whole anomaly (EXTENT), or accept a poorer fit (MIN_FIT).</source>
      <translation>A melhor direção tem um ajuste de apenas {fit:.2f} e pode estar muito errada; desenhe a extensão em torno de uma anomalia inteira (EXTENT) ou aceite um ajuste pior (MIN_FIT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/remanence.py" />
      <source>Magnetization: inclination {inclination:.1f}°, declination {declination:.1f}°, which is {angle:.0f}° from the field. It explains {fit:.1f} % of the anomaly, and a magnetization along the field explains {induced:.1f} %.</source>
      <translation>Magnetização: inclinação {inclination:.1f}°, declinação {declination:.1f}°, a {angle:.0f}° do campo. Ela explica {fit:.1f} % da anomalia; uma magnetização paralela ao campo explica {induced:.1f} %.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/remanence.py" />
      <source>The field's own direction fits about as well, so no remanence is shown.</source>
      <translation>A direção do próprio campo se ajusta quase tão bem; não há evidência de remanência.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>Magnetization</source>
      <translation>Magnetização</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>The filter's amplitude and phase</source>
      <translation>Amplitude e fase do filtro</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>Inclination</source>
      <translation>Inclinação</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>Reduction to the pole: {method}</source>
      <translation>Redução ao polo: {method}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>Singular: the gain has no useful limit. Use the automatic method.</source>
      <translation>Singular: o ganho não tem limite útil. Use o método automático.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>Unstable: the largest gain is {gain:.3g}, and stripes along the declination will ruin the map. Use the automatic method.</source>
      <translation>Instável: o ganho máximo é {gain:.3g}, e estrias ao longo da declinação arruinarão o mapa. Use o método automático.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>Marginal: the largest gain is {gain:.3g}, so a filter may leave faint stripes along the declination.</source>
      <translation>No limite: o ganho máximo é {gain:.3g}, e um filtro pode deixar estrias tênues ao longo da declinação.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>Stable: the largest gain is {gain:.3g}.</source>
      <translation>Estável: o ganho máximo é {gain:.3g}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>This is the classical filter, which restores every wave in full.</source>
      <translation>Este é o filtro clássico, que restaura por inteiro todas as ondas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>The pseudo-inclination is {angle:g}°.</source>
      <translation>A pseudoinclinação é de {angle:g}°.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>This is Wiener's filter for noise of {noise:g} % of the signal.</source>
      <translation>Este é o filtro de Wiener para ruído de {noise:g} % do sinal.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>Waves from {percent:.0f} % of all azimuths come out at under half their true size.</source>
      <translation>As ondas de {percent:.0f} % dos azimutes saem com menos de metade da amplitude verdadeira.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>The chosen method fits a model of the rocks, which fills those waves in.</source>
      <translation>O método escolhido ajusta um modelo das rochas, que recompõe essas ondas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>The classical filter's largest gain would be {gain:.3g}.</source>
      <translation>O ganho máximo do filtro clássico seria {gain:.3g}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/magnetics/stability.py" />
      <source>The classical filter would be singular.</source>
      <translation>O filtro clássico seria singular.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/colours.py" />
      <source>A limit of the colours</source>
      <translation>Um limite das cores</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/colours.py" />
      <source>The colours would run from {low:g} to {high:g}; give a lowest value that is below the highest.</source>
      <translation>As cores iriam de {low:g} a {high:g}; informe um valor mínimo menor que o máximo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/grids.py" />
      <source>There are {units} units for {grids} grids; give one, or one for each.</source>
      <translation>Há {units} unidades para {grids} grades; informe uma só, ou uma para cada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/grids.py" />
      <source>{name} is taken to be in {unit}.</source>
      <translation>Considera-se que {name} está em {unit}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/grids.py" />
      <source>{name} does not state its unit; give it as UNIT to have it shown.</source>
      <translation>{name} não declara a sua unidade; informe-a em UNIT para que seja exibida.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/grids.py" />
      <source>{name} has only gaps; check its nodata value, or choose another grid.</source>
      <translation>{name} só tem lacunas; verifique o valor nulo ou escolha outra grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/grids.py" />
      <source>Sun from azimuth {azimuth:g}°, {altitude:g}° high.</source>
      <translation>Sol no azimute {azimuth:g}°, com elevação de {altitude:g}°.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/grids.py" />
      <source>The legend needs three names; give them with ; between, or none.</source>
      <translation>A legenda precisa de três nomes; informe-os separados por ; ou não informe nenhum.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/grids.py" />
      <source>One grid is given for two colours; check the grids and their bands.</source>
      <translation>Uma mesma grade foi dada para duas cores; verifique as grades e suas bandas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/grids.py" />
      <source>{name}, band {band}</source>
      <translation>{name}, banda {band}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/kmz.py" />
      <source>The picture has {columns} x {rows} pixels.</source>
      <translation>A imagem tem {columns} x {rows} pixels.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/kmz.py" />
      <source>A KMZ has the colours of the band that the layer shows; style the layer by band {band} first.</source>
      <translation>Um KMZ tem as cores da banda que a camada mostra; antes, estilize a camada pela banda {band}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/kmz.py" />
      <source>The picture's pixels are {size} m wide, which is more than a cell; clip the grid first to see all its detail.</source>
      <translation>Os pixels da imagem têm {size} m de largura, mais que uma célula; recorte a grade antes para ver todo o detalhe.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/kmz.py" />
      <source>The grid has no place on the globe, which a KMZ needs; assign its CRS in the layer's properties.</source>
      <translation>A grade não tem posição no globo, o que um KMZ exige; atribua seu SRC nas propriedades da camada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/profiles.py" />
      <source>Nothing was asked for; give a file for the plot or the table.</source>
      <translation>Nada foi pedido; informe um arquivo para o gráfico ou para a tabela.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/profiles.py" />
      <source>{lines} lines over {grids} grids are too many to plot; select fewer lines, or ask for the table alone.</source>
      <translation>{lines} linhas sobre {grids} grades são demais para um gráfico; selecione menos linhas ou peça só a tabela.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/profiles.py" />
      <source>No line crosses any grid's data; check the line and the layers' CRSs.</source>
      <translation>Nenhuma linha cruza os dados de alguma grade; verifique a linha e o SRC das camadas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/profiles.py" />
      <source>The spacing</source>
      <translation>O espaçamento</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/profiles.py" />
      <source>Sampling every {spacing:g} m on the ground; x and y are in the line's CRS.</source>
      <translation>Amostragem a cada {spacing:g} m no terreno; x e y estão no SRC da linha.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/profiles.py" />
      <source>{line} misses the data of {name}.</source>
      <translation>{line} não cruza os dados de {name}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet.py" />
      <location filename="../../potfield_qgis/operations/maps/sheet_overlays.py" />
      <source>Only one of {one} and {other} has a CRS; taking them to share it.</source>
      <translation>Entre {one} e {other}, só uma camada tem SRC; considera-se que ele vale para ambas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet_overlays.py" />
      <source>Drill hole</source>
      <translation>Furo de sondagem</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet_overlays.py" />
      <source>Fault</source>
      <translation>Falha</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet_overlays.py" />
      <source>Geological unit</source>
      <translation>Unidade geológica</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet_overlays.py" />
      <source>{name} is a picture, so it has no contours.</source>
      <translation>{name} é uma imagem, por isso não tem isolinhas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet_overlays.py" />
      <source>No contour of {name} crosses the map.</source>
      <translation>Nenhuma isolinha de {name} cruza o mapa.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet_overlays.py" />
      <source>{name} has {lists} lists of panels for {layers} layers; give one, or one for each, with commas within a list.</source>
      <translation>{name} tem {lists} listas de painéis para {layers} camadas; informe uma, ou uma para cada, com vírgulas dentro de cada lista.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet_overlays.py" />
      <source>A layer to draw has no geometry or cannot be opened; check its path and format.</source>
      <translation>Uma camada a desenhar não tem geometria ou não pode ser aberta; verifique o caminho e o formato.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet_overlays.py" />
      <source>{name} has unsaved edits, which would not be drawn; save or discard them.</source>
      <translation>{name} tem edições não salvas, que não seriam desenhadas; salve-as ou descarte-as.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet_overlays.py" />
      <source>the first grid</source>
      <translation>a primeira grade</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet_panels.py" />
      <source>{name} has no colour ramp, so it gets the rainbow.</source>
      <translation>{name} não tem gradiente de cores e recebe o arco-íris.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet_panels.py" />
      <source>There are {captions} captions for {grids} grids; give one for each.</source>
      <translation>Há {captions} títulos para {grids} grades; informe um para cada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/sheet_panels.py" />
      <source>Comparison of grids</source>
      <translation>Comparação de grades</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/unit_statistics.py" />
      <source>The geological layer is empty, and so are the results.</source>
      <translation>A camada geológica está vazia, assim como os resultados.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/unit_statistics.py" />
      <source>Values by geological unit</source>
      <translation>Valores por unidade geológica</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/unit_statistics.py" />
      <source>{empty} of {count} polygons hold no cell of {name}: they are off its data, smaller than a cell, or in the wrong CRS.</source>
      <translation>{empty} de {count} polígonos não contêm nenhuma célula de {name}: estão fora dos dados, são menores que uma célula ou têm o SRC errado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/unit_statistics.py" />
      <source>Fields ending in _{number}: {grid}.</source>
      <translation>Campos terminados em _{number}: {grid}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/maps/unit_statistics.py" />
      <source>Median by polygon: {grid}</source>
      <translation>Mediana por polígono: {grid}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/preview/chain.py" />
      <source>The grid lies outside the view; zoom to it.</source>
      <translation>A grade está fora da área visível; aproxime o mapa dela.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/preview/chain.py" />
      <source>The view is averaged to cells of {size} m; zoom in to see the grid's own.</source>
      <translation>A área visível mostra médias em células de {size} m; aproxime para ver as da própria grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/export.py" />
      <source>An inversion needs each reading's error; give one for all (ERROR), or their field (ERROR_FIELD).</source>
      <translation>Uma inversão precisa do erro de cada leitura; informe um para todas (ERROR), ou o campo dos erros (ERROR_FIELD).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/export.py" />
      <source>Readings without a positive error in {name}: {count}; fill them in, or unset ERROR_FIELD.</source>
      <translation>Leituras sem um erro positivo em {name}: {count}; preencha-as, ou deixe ERROR_FIELD vazio.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/export.py" />
      <source>Readings that are written: {count}.</source>
      <translation>Leituras gravadas: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/export.py" />
      <source>The file cannot state its CRS. Its coordinates are metres in {crs}.</source>
      <translation>O arquivo não pode declarar o seu SRC. Suas coordenadas são metros em {crs}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/export.py" />
      <source>{name} holds {found}; end the file's name in .mag for a total-field anomaly, and in .grv for gravity. To write it anyway, tick TRUST_INPUT.</source>
      <translation>{name} contém {found}; termine o nome do arquivo em .mag para uma anomalia de campo total e em .grv para gravidade. Para gravar mesmo assim, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/export.py" />
      <source>{name} is the Earth's whole field, and an inversion needs an anomaly; subtract the IGRF or reduce the gravity first. To write it anyway, tick TRUST_INPUT.</source>
      <translation>{name} é o campo inteiro da Terra, e uma inversão precisa de uma anomalia; antes, subtraia o IGRF ou reduza a gravidade. Para gravar mesmo assim, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/files.py" />
      <source>{name} is {value:.12g} in {count} rows (lines {lines}), a dummy or a dropout that stands apart from the data; they are NULL.</source>
      <translation>{name} é {value:.12g} em {count} registros (linhas {lines}), um valor nulo ou uma falha que destoa dos dados; ficam NULL.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>The layer has no points; check its filter and selection.</source>
      <translation>A camada não tem pontos; verifique o filtro e a seleção.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>Rows left out for want of a place or a value: {count} of {total} ({ids}).</source>
      <translation>Registros deixados de fora por falta de posição ou valor: {count} de {total} ({ids}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>Every point is at 0,0, as when a GPS has no fix; give the points their positions.</source>
      <translation>Todos os pontos estão em 0,0, como quando o GPS está sem sinal; dê aos pontos as suas posições.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>Rows left out because they are at 0,0 or a dummy position, as when a GPS has no fix: {count} ({ids}).</source>
      <translation>Registros deixados de fora por estarem em 0,0 ou numa posição nula, como quando o GPS fica sem sinal: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>Points left out because they lie far from all the others: {count} ({ids}).</source>
      <translation>Pontos deixados de fora por estarem longe de todos os outros: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>Points that lie far from all the others: {count} ({ids}); correct or delete them if they are misplaced.</source>
      <translation>Pontos que ficam longe de todos os outros: {count} ({ids}); corrija-os ou exclua-os se estiverem mal posicionados.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>The field {name} marks every row as bad; correct or rename it, or keep the rows (KEEP_ALL).</source>
      <translation>O campo {name} marca todos os registros como ruins; corrija-o ou renomeie-o, ou mantenha os registros (KEEP_ALL).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>The field {name} is 1 in most rows, which would be left out. If 1 marks the good rows, filter the layer by it and rename it. If it marks the bad ones, tick TRUST_INPUT.</source>
      <translation>O campo {name} vale 1 na maioria dos registros, que seriam deixados de fora. Se 1 marca os bons, filtre a camada por ele e renomeie-o. Se marca os ruins, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>Rows left out because {name} is {mark}: {count} ({ids}).</source>
      <translation>Registros deixados de fora porque {name} é {mark}: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>Rows that repeat another's place and values, and count once: {count} ({ids}).</source>
      <translation>Registros que repetem a posição e os valores de outro, e contam uma só vez: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>Rows left out because {name} jumps off the track and back: {count} ({ids}).</source>
      <translation>Registros deixados de fora porque {name} salta para fora da trajetória e volta: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>{name} holds only the dummy {value:.12g}; choose another field.</source>
      <translation>{name} contém apenas o valor nulo {value:.12g}; escolha outro campo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>Rows left out because {name} is {values}, a dummy or a dropout that stands apart from the data: {count} ({ids}).</source>
      <translation>Registros deixados de fora porque {name} é {values}, um valor nulo ou uma falha que destoa dos dados: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/screening.py" />
      <source>features {ids}</source>
      <translation>feições {ids}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/survey.py" />
      <location filename="../../potfield_qgis/rasters/report.py" />
      <source>{name} is {value:g} throughout.</source>
      <translation>{name} vale {value:g} em todos os pontos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/survey.py" />
      <source>This needs the points' places on the globe, and they have no CRS that gives them; assign one in the layer's properties or with Assign Projection.</source>
      <translation>Isto requer a posição dos pontos no globo, e eles não têm um SRC que a forneça; atribua um nas propriedades da camada ou com Definir projeção.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/operations/surveys/survey.py" />
      <source>No point lies on the globe; check the layer's CRS.</source>
      <translation>Nenhum ponto fica sobre o globo; verifique o SRC da camada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/parameters/settings.py" />
      <source>{crs} is not a known CRS; give one such as EPSG:4326.</source>
      <translation>{crs} não é um SRC conhecido; informe um como EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/parameters/settings.py" />
      <source>{name} is {text}, which is not a number; give one with a decimal point and no unit.</source>
      <translation>{name} é {text}, que não é um número; informe um com ponto decimal e sem unidade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/parameters/settings.py" />
      <source>{name} is {text}; give true or false.</source>
      <translation>{name} é {text}; informe true ou false.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>{name} holds {found}, and this algorithm expects {wanted}.</source>
      <translation>{name} contém {found}, e este algoritmo espera {wanted}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>Choose another input, or if this one is right, tick TRUST_INPUT.</source>
      <translation>Escolha outra entrada ou, se esta estiver certa, marque TRUST_INPUT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>heights</source>
      <translation>altitudes</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>the gravity or magnetic field itself</source>
      <translation>o próprio campo gravimétrico ou magnético</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>a gravity or magnetic field, or a derivative of one</source>
      <translation>um campo gravimétrico ou magnético, ou uma derivada dele</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>the field itself: gravity, or magnetic data reduced to the pole</source>
      <translation>o próprio campo: dados gravimétricos, ou magnéticos reduzidos ao polo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>gravity, or magnetic data reduced to the pole</source>
      <translation>dados gravimétricos, ou magnéticos reduzidos ao polo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>The map is that of this field, whose edges lie beside those of the rocks.</source>
      <translation>O mapa é o deste campo, cujas bordas ficam ao lado das bordas das rochas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>a magnetic total field as it was measured</source>
      <translation>um campo magnético total tal como foi medido</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>magnetic data reduced to the pole</source>
      <translation>dados magnéticos reduzidos ao polo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>gravity</source>
      <translation>dados gravimétricos</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>observed gravity</source>
      <translation>gravidade observada</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>free-air gravity</source>
      <translation>anomalia ar-livre</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>a Bouguer anomaly</source>
      <translation>uma anomalia Bouguer</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>the residual of a Bouguer anomaly</source>
      <translation>o residual de uma anomalia Bouguer</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>{name} is taken to be in {unit} as you gave it, although by its file it holds {found}. The values are not converted; clear the unit (UNIT) if the file is right.</source>
      <translation>{name} é tomado em {unit}, como você informou, embora, pelo seu arquivo, contenha {found}. Os valores não são convertidos; deixe a unidade (UNIT) vazia se o arquivo estiver certo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>The heights of {name} are taken as metres.</source>
      <translation>As altitudes de {name} são tomadas como metros.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/expectations.py" />
      <source>The heights of {name} are converted from {unit} to metres.</source>
      <translation>As altitudes de {name} são convertidas de {unit} para metros.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>values of an unknown kind</source>
      <translation>valores de tipo desconhecido</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>magnetic data</source>
      <translation>dados magnéticos</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>a total field that is not reduced to the pole</source>
      <translation>um campo total não reduzido ao polo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>magnetic data already reduced to the pole</source>
      <translation>dados magnéticos já reduzidos ao polo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>magnetic data already reduced to the equator</source>
      <translation>dados magnéticos já reduzidos ao equador</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>one component of a magnetic anomaly</source>
      <translation>uma componente de uma anomalia magnética</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>gravity that already has the Bouguer correction</source>
      <translation>dados gravimétricos que já têm a correção Bouguer</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>gravity that already has the isostatic correction</source>
      <translation>gravidade que já tem a correção isostática</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>a derivative</source>
      <translation>uma derivada</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>an edge map</source>
      <translation>um mapa de bordas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>a gain-controlled map with no physical amplitudes</source>
      <translation>um mapa com controle de ganho, sem amplitudes físicas</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>heights or depths</source>
      <translation>altitudes ou profundidades</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/provenance/quantities.py" />
      <source>values that are no gravity or magnetic anomaly</source>
      <translation>valores que não são anomalia gravimétrica nem magnética</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/common_cells.py" />
      <source>Only some of the grids' CRSs are tied to the globe; bring all into the same CRS.</source>
      <translation>Só alguns dos SRCs das grades estão ligados ao globo; leve todas para o mesmo SRC.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/common_cells.py" />
      <source>The grids are brought to the cells of {name}.</source>
      <translation>As grades são levadas às células de {name}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/common_cells.py" />
      <source>The grids have no ground in common; check each one's CRS and nodata value.</source>
      <translation>As grades não têm área em comum; verifique o SRC e o valor nulo de cada uma.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/dem.py" />
      <source>DEM: {columns} x {rows} cells of {width:.5g} x {height:.5g} m.</source>
      <translation>MDE: {columns} x {rows} células de {width:.5g} x {height:.5g} m.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/dem.py" />
      <source>The DEM holds {value:g}, a dummy or a fill that stands apart from the ground. Those cells are voids.</source>
      <translation>O MDE contém {value:g}, um valor nulo ou preenchimento que destoa do terreno. Essas células são vazios.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/dem.py" />
      <source>The DEM has no CRS: taking it to be the survey's.</source>
      <translation>O MDE não tem SRC: adota-se o do levantamento.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/dem.py" />
      <source>The survey has no CRS: taking it to be the DEM's.</source>
      <translation>O levantamento não tem SRC: adota-se o do MDE.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/dem.py" />
      <source>Only one of the survey and the DEM has a CRS that is tied to the globe; bring both into the same CRS.</source>
      <translation>Entre o levantamento e o MDE, só um tem SRC vinculado ao globo; coloque ambos no mesmo SRC.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/dem.py" />
      <source>The DEM's unit is {unit}, which is no height; choose an elevation grid.</source>
      <translation>A unidade do MDE é {unit}, que não é de altitude; escolha uma grade de elevação.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/dem.py" />
      <source>the DEM</source>
      <translation>O MDE</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/dem.py" />
      <source>Part of the DEM lies off the globe in its CRS; clip it, or assign the right CRS.</source>
      <translation>Parte do MDE está fora do globo no seu SRC; recorte-o ou atribua o SRC correto.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/extent.py" />
      <source>The extent lies outside the grid; draw it round an anomaly.</source>
      <translation>A extensão está fora da grade; desenhe-a em torno de uma anomalia.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/extent.py" />
      <source>The extent covers {columns} x {rows} cells.</source>
      <translation>A extensão cobre {columns} x {rows} células.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/local_cells.py" />
      <source>The cell size changes by {percent:.0f} % across the grid, which is too large to be projected in memory; reproject it to a local projected CRS, or raise the memory budget (MEMORY_BUDGET).</source>
      <translation>O tamanho da célula varia {percent:.0f} % ao longo da grade, que é grande demais para ser projetada na memória; reprojete-a para um SRC projetado local ou aumente o limite de memória (MEMORY_BUDGET).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/local_cells.py" />
      <source>The cell size changes by {percent:.0f} % across the grid, so it is worked on in a local projection, and the result is put back on its own cells.</source>
      <translation>O tamanho da célula varia {percent:.0f} % ao longo da grade; por isso ela é processada numa projeção local, e o resultado volta às suas próprias células.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/main_field.py" />
      <source>A date needs the survey's place on the globe, and it has no CRS that gives one; assign a CRS to the layer, or give the inclination and the declination.</source>
      <translation>A data requer a posição do levantamento no globo, e ele não tem um SRC que a forneça; atribua um SRC à camada ou informe a inclinação e a declinação.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/main_field.py" />
      <source>IGRF-14 at the grid's centre on {date}, at a height of {height:g} m: inclination {inclination:.2f}°, declination {declination:.2f}°, intensity {intensity:.1f} nT.</source>
      <translation>IGRF-14 no centro da grade em {date}, à altitude de {height:g} m: inclinação {inclination:.2f}°, declinação {declination:.2f}°, intensidade {intensity:.1f} nT.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/mosaic.py" />
      <source>Only some of the CRSs are tied to the globe; bring all grids into the same CRS, and leave the merged grid's unset.</source>
      <translation>Só alguns dos SRCs estão ligados ao globo; ponha todas as grades no mesmo SRC e deixe vazio o da grade unida.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/mosaic.py" />
      <source>The merged grid would have {columns:.0f} x {rows:.0f} cells; check the cell size (CELL_SIZE), which is in metres, and each grid's CRS.</source>
      <translation>A grade unida teria {columns:.0f} x {rows:.0f} células; confira o tamanho da célula (CELL_SIZE), que é em metros, e o SRC de cada grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/mosaic.py" />
      <source>The merged grid has {columns} x {rows} cells of {width:.4g} x {height:.4g} m on the ground, in {crs}.</source>
      <translation>A grade unida tem {columns} x {rows} células de {width:.4g} x {height:.4g} m no terreno, em {crs}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/mosaic.py" />
      <source>A grid has no place in the merged grid's CRS; check each grid's CRS, or choose another for the result.</source>
      <translation>Uma grade não tem posição no SRC da grade unida; confira o SRC de cada grade ou escolha outro para o resultado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/reader.py" />
      <source>{name} has a fill of {value:g} that is blended into its data, as after resampling with no gap value set; set that value in the original, and resample it again. If these are data, tick KEEP_ALL.</source>
      <translation>{name} tem um preenchimento de {value:g} misturado aos dados, como após reamostrar sem definir o valor nulo; defina esse valor no original e reamostre-o de novo. Se forem dados, marque KEEP_ALL.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/reader.py" />
      <source>The file holds several grids or none; add the one you want to QGIS and choose it.</source>
      <translation>O arquivo contém várias grades ou nenhuma; adicione ao QGIS a que deseja e escolha-a.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/reader.py" />
      <source>The raster has no band {band}; choose one from 1 to {count}.</source>
      <translation>O raster não tem a banda {band}; escolha uma de 1 a {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/reader.py" />
      <source>The raster is a colour picture, not measured values; use the survey's data grid.</source>
      <translation>O raster é uma imagem colorida, e não valores medidos; use a grade de dados do levantamento.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/report.py" />
      <source>{columns} x {rows} cells of {width:.4g} x {height:.4g} m on the ground, {percent:.1f} % of them gaps.</source>
      <translation>{columns} x {rows} células de {width:.4g} x {height:.4g} m no terreno, das quais {percent:.1f} % são lacunas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/report.py" />
      <source>{label}: from {low:g} to {high:g} {unit}</source>
      <translation>{label}: de {low:g} a {high:g} {unit}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/report.py" />
      <source>{name} holds {value}, a dummy or a fill that stands apart from the data. Those cells are gaps: {count}, the first in row {row}, column {column}.</source>
      <translation>{name} contém {value}, um valor nulo ou preenchimento que destoa dos dados. Essas células são lacunas: {count}, a primeira na linha {row}, coluna {column}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/source.py" />
      <source>The raster has no position or cell size; georeference it or export it with them.</source>
      <translation>O raster não tem posição nem tamanho de célula; georreferencie-o ou exporte-o com essas informações.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/source.py" />
      <source>The layer is a map service with no cells of its own; use the survey's data grid.</source>
      <translation>A camada é um serviço de mapas, sem células próprias; use a grade de dados do levantamento.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/ternary_image.py" />
      <source>ternary</source>
      <translation>ternária</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/ternary_image.py" />
      <source>low {name}</source>
      <translation>{name} baixo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/ternary_image.py" />
      <source>Red</source>
      <translation>Vermelho</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/ternary_image.py" />
      <source>Green</source>
      <translation>Verde</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/ternary_image.py" />
      <source>Blue</source>
      <translation>Azul</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/ternary_image.py" />
      <source>Cyan</source>
      <translation>Ciano</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/ternary_image.py" />
      <source>Magenta</source>
      <translation>Magenta</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/ternary_image.py" />
      <source>Yellow</source>
      <translation>Amarelo</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/rasters/ternary_image.py" />
      <source>{name} has one value wherever the three grids meet, and would only tint the image; check its band and nodata value, or choose another grid.</source>
      <translation>{name} tem um único valor onde as três grades se sobrepõem, e só tingiria a imagem; verifique a banda e o valor nulo, ou escolha outra grade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/run/inputs.py" />
      <source>{input} cannot be opened as a raster; check its path and format.</source>
      <translation>Não foi possível abrir {input} como raster; verifique o caminho e o formato.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/run/inputs.py" />
      <source>A grid is missing or cannot be opened as a raster; check each one's path.</source>
      <translation>Uma grade está ausente ou não pode ser aberta como raster; verifique o caminho de cada uma.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/run/inputs.py" />
      <source>{input} cannot be opened as a vector layer; check its path and format.</source>
      <translation>Não foi possível abrir {input} como camada vetorial; verifique o caminho e o formato.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/run/inputs.py" />
      <source>{file} is a Geosoft grid, which QGIS cannot open; convert it with Import grid (importgrid) and use the result.</source>
      <translation>{file} é uma grade Geosoft, que o QGIS não abre; converta-a com Importar grade (importgrid) e use o resultado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/run/inputs.py" />
      <source>QGIS cannot open {file} as a grid; give it to Import grid (importgrid), which reads more formats, and use the result.</source>
      <translation>O QGIS não abre {file} como grade; passe-o para Importar grade (importgrid), que lê mais formatos, e use o resultado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/databases.py" />
      <source>{file} cannot be changed ({reason}), and is as it was; free some space, save or discard its edits, or choose another place.</source>
      <translation>{file} não pode ser alterado ({reason}) e continua como estava; libere espaço, salve ou descarte suas edições, ou escolha outro local.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/databases.py" />
      <source>another program is writing to it</source>
      <translation>outro programa está gravando nele</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/destinations.py" />
      <source>{file} has no extension; add one, such as .gpkg.</source>
      <translation>{file} não tem extensão; acrescente uma, como .gpkg.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/destinations.py" />
      <source>{file} is not on a disk; write the output to one, and copy it from there.</source>
      <translation>{file} não está em um disco; grave a saída em um e copie-a de lá.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/integrity.py" />
      <source>{file} cannot be written whole, so the earlier files are kept; free some space, or choose another place or format.</source>
      <translation>{file} não pode ser gravado por inteiro, por isso os arquivos anteriores foram mantidos; libere espaço ou escolha outro local ou formato.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/outputs.py" />
      <source>No map was asked for; give an output for one of {names}.</source>
      <translation>Nenhum mapa foi pedido; informe uma saída para um destes: {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/outputs.py" />
      <source>{file} is not of a kind that can be written; end its name in {formats}.</source>
      <translation>{file} não é de um tipo que possa ser gravado; termine o nome com {formats}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/outputs.py" />
      <source>QGIS keeps one style for all files of one name, and {usual} is not this one's. The style of {file} is saved as {style}; load it by hand, or rename the output.</source>
      <translation>O QGIS mantém um só estilo para todos os arquivos de mesmo nome, e {usual} não é o deste. O estilo de {file} foi salvo como {style}; carregue-o manualmente ou renomeie a saída.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/outputs.py" />
      <source>Two outputs are both {file}; give each its own file.</source>
      <translation>Duas saídas são {file}; dê a cada uma o seu próprio arquivo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/overwriting.py" />
      <source>The output {file} is also an input; choose another name for it.</source>
      <translation>A saída {file} também é uma entrada; escolha outro nome para ela.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/overwriting.py" />
      <source>it is a folder</source>
      <translation>é uma pasta</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/overwriting.py" />
      <source>it is read-only</source>
      <translation>é somente leitura</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/overwriting.py" />
      <source>{file} is open in QGIS or in another program, and cannot be replaced; remove its layer from the project or close it, or choose another name.</source>
      <translation>{file} está aberto no QGIS ou em outro programa e não pode ser substituído; remova sua camada do projeto ou feche-o, ou escolha outro nome.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/overwriting.py" />
      <source>{file} would keep its values in {data}, and that name is taken; choose another.</source>
      <translation>{file} guardaria seus valores em {data}, e esse nome já está em uso; escolha outro.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/overwriting.py" />
      <source>a QGIS project</source>
      <translation>um projeto do QGIS</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/overwriting.py" />
      <source>{file} holds other work ({names}) that would be lost; choose a new file.</source>
      <translation>{file} contém outros trabalhos ({names}) que seriam perdidos; escolha um arquivo novo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/overwriting.py" />
      <source>{file} cannot be written ({reason}); choose another place, free some space, or close the program that has it open.</source>
      <translation>Não foi possível gravar {file} ({reason}); escolha outro local, libere espaço ou feche o programa que o mantém aberto.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/staging.py" />
      <source>The outputs cannot be moved into place; the earlier files are kept in {folders}, with names that start with old-.</source>
      <translation>Não foi possível mover as saídas para o destino; os arquivos anteriores ficam guardados em {folders}, com nomes iniciados por old-.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/work_folder.py" />
      <source>A run was stopped while it replaced files. The earlier ones are in {folder}, with names that start with old-; take what you need and delete the folder.</source>
      <translation>Uma execução foi interrompida enquanto substituía arquivos. Os anteriores estão em {folder}, com nomes que começam por old-; retire o que precisar e apague a pasta.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/saving/work_folder.py" />
      <source>Removed {folder}, which a stopped run had left.</source>
      <translation>A pasta {folder}, deixada por uma execução interrompida, foi removida.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/storage/sidecars.py" />
      <source>{file} and {other} would share one .prj file, and their CRSs differ; choose another name.</source>
      <translation>{file} e {other} compartilhariam um arquivo .prj, e seus SRCs diferem; escolha outro nome.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/added_fields.py" />
      <source>The input's own fields are kept, so the new ones are named {names}.</source>
      <translation>Os campos da entrada são mantidos; por isso, os novos se chamam {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>Only one of the bodies and the grid has a CRS; taking both to be in it.</source>
      <translation>Entre os corpos e a grade, só um tem SRC; considera-se que ele vale para ambos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>Features left out for lack of a polygon, a point or a depth: {count}.</source>
      <translation>Feições descartadas por falta de polígono, ponto ou profundidade: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>Invalid polygons that were mended first: {count}.</source>
      <translation>Polígonos inválidos que foram corrigidos antes: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>Bodies with no value in {field}, which is taken as zero: {count}.</source>
      <translation>Corpos sem valor em {field}, tomado como zero: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>Feature {id} has no number in {field}; correct it or choose another field.</source>
      <translation>A feição {id} não tem um número em {field}; corrija-a ou escolha outro campo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>Feature {id} has no place in the grid's CRS; check the CRS of both.</source>
      <translation>A feição {id} não tem posição no SRC da grade; verifique o SRC de ambas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>No body lies under the grid, and either the bodies or the grid have no CRS; assign it.</source>
      <translation>Nenhum corpo está sob a grade, e os corpos ou a grade não têm SRC; atribua-o.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>No body lies under the grid; if one should, check the CRS of both.</source>
      <translation>Nenhum corpo está sob a grade; se algum deveria estar, verifique o SRC de ambos.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>The remanence has only one angle; give its inclination and its declination.</source>
      <translation>A remanência tem só um ângulo; informe a inclinação e a declinação.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>Feature {id}: {problem}</source>
      <translation>Feição {id}: {problem}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>There is no body to lay a grid round; draw one and give it both depths.</source>
      <translation>Não há corpo em torno do qual criar uma grade; desenhe um e informe as duas profundidades.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>The extent has no area; give xmin, xmax, ymin and ymax.</source>
      <translation>A extensão não tem área; informe xmin, xmax, ymin e ymax.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>A cell size of {size:g} m gives no usable grid on this extent; give another, in metres.</source>
      <translation>Células de {size:g} m não formam uma grade utilizável nesta extensão; informe outro tamanho, em metros.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/bodies.py" />
      <source>The model lies off the globe in its CRS; check the extent and the layer's CRS.</source>
      <translation>O modelo está fora do globo no seu SRC; verifique a extensão e o SRC da camada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/body_units.py" />
      <source>cgs</source>
      <translation>cgs</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/body_units.py" />
      <source>10⁻⁶ cgs</source>
      <translation>10⁻⁶ cgs</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/body_units.py" />
      <source>The values of {field} are multiplied by {size}, for their unit.</source>
      <translation>Os valores de {field} são multiplicados por {size}, devido à sua unidade.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/body_units.py" />
      <source>The density contrasts in {field} come to at most {largest} kg/m³, which is unlike rocks; say whether they are in g/cm³ or in kg/m³ (DENSITY_UNIT).</source>
      <translation>Os contrastes de densidade em {field} chegam no máximo a {largest} kg/m³, o que não é próprio de rochas; indique se estão em g/cm³ ou em kg/m³ (DENSITY_UNIT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/body_units.py" />
      <source>The susceptibilities in {field} reach {largest} SI, which only massive magnetite has; choose their unit, such as 10⁻³ SI, or confirm SI (SUSCEPTIBILITY_UNIT).</source>
      <translation>As suscetibilidades em {field} chegam a {largest} SI, o que só a magnetita maciça tem; escolha a sua unidade, como 10⁻³ SI, ou confirme SI (SUSCEPTIBILITY_UNIT).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/copied_points.py" />
      <source>The layer changed while it was read, or its features have no ids of their own; export it to a GeoPackage and use that.</source>
      <translation>A camada mudou durante a leitura, ou as suas feições não têm identificadores próprios; exporte-a para um GeoPackage e use-o.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/crossings.py" />
      <source>crossings</source>
      <translation>cruzamentos</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/flight_lines.py" />
      <source>The field of the lines' names gives no lines, and is not used.</source>
      <translation>O campo dos nomes das linhas não fornece nenhuma linha, e não é usado.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/flight_lines.py" />
      <source>The points lie on no lines, and are taken as scattered stations.</source>
      <translation>Os pontos não formam linhas, e são tomados como estações dispersas.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/flight_lines.py" />
      <source>Lines found from the order of the points: {lines}, and ties: {ties}.</source>
      <translation>Linhas de voo achadas pela ordem dos pontos: {lines}; de controle: {ties}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/flight_lines.py" />
      <source>Lines found from their names: {lines}, and ties: {ties}.</source>
      <translation>Linhas de voo achadas pelos nomes: {lines}; de controle: {ties}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/flight_lines.py" />
      <source>Most lines run towards {azimuth:.0f}° from grid north, {spacing:g} m apart, with a reading every {step:g} m.</source>
      <translation>A maioria das linhas tem a direção {azimuth:.0f}° a partir do norte da quadrícula, com {spacing:g} m entre si e uma leitura a cada {step:g} m.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/flight_lines.py" />
      <source>Readings in turns or off every line: {count}.</source>
      <translation>Leituras em curvas ou fora de qualquer linha: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/labels.py" />
      <source>Names are taken from the field {field}.</source>
      <translation>Os nomes vêm do campo {field}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/labels.py" />
      <source>Unnamed</source>
      <translation>Sem nome</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/masking.py" />
      <source>Points left out because {name} is 1: {count}.</source>
      <translation>Pontos excluídos porque {name} é 1: {count}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/masking.py" />
      <source>These readings were just added; save the layer's edits, and mask them.</source>
      <translation>Estas leituras acabaram de ser adicionadas; salve as edições da camada e depois mascare-as.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/masking.py" />
      <source>Mask readings</source>
      <translation>Mascarar leituras</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/masking.py" />
      <source>Unmask readings</source>
      <translation>Desmascarar leituras</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/masking.py" />
      <source>The field mask of {name} cannot be set; if it is virtual or joined, rename it.</source>
      <translation>O campo mask de {name} não pode ser alterado; se for virtual ou vier de uma união, renomeie-o.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/masking.py" />
      <source>The layer has changed since it was read, so nothing is masked; choose it again.</source>
      <translation>A camada mudou desde que foi lida, então nada foi mascarado; escolha-a de novo.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/masking.py" />
      <source>QGIS cannot edit {name}, which is a text file or is read-only, so nothing is masked. Make a GeoPackage of it with Import survey (importsurvey) or Export, and mask that.</source>
      <translation>O QGIS não pode editar {name}, que é um arquivo de texto ou é somente leitura, então nada foi mascarado. Converta a camada em GeoPackage com Importar levantamento (importsurvey) ou Exportar, e mascare a cópia.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/point_rows.py" />
      <source>A reading must be a single point; split the layer with Multipart to Singleparts.</source>
      <translation>Uma leitura deve ser um único ponto; divida a camada com Multipartes para partes simples.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/point_rows.py" />
      <source>The input is not a layer of points; choose one, or load a text file with Import survey (importsurvey) first.</source>
      <translation>A entrada não é uma camada de pontos; escolha uma ou carregue antes um arquivo de texto com Importar levantamento (importsurvey).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/profiles.py" />
      <source>Line {number}</source>
      <translation>Linha {number}</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/profiles.py" />
      <source>The layer has no line with a length; draw one, or choose another.</source>
      <translation>A camada não tem nenhuma linha com comprimento; desenhe uma ou escolha outra camada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/profiles.py" />
      <source>A spacing of {spacing:g} m gives over a million samples; give a wider one, and check the line's CRS.</source>
      <translation>Um espaçamento de {spacing:g} m gera mais de um milhão de amostras; informe um maior e verifique o SRC da linha.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/profiles.py" />
      <source>{name} crosses no geological unit; if it should, check the CRSs.</source>
      <translation>{name} não cruza nenhuma unidade geológica; se deveria cruzar, verifique os SRCs.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/profiles.py" />
      <source>{name} lies off the globe in its CRS; assign the layer the right one.</source>
      <translation>{name} está fora do globo no seu SRC; atribua o SRC correto à camada.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/reader.py" />
      <source>{name} is a table without points, lines or polygons; choose a layer that has them, or make points of its rows with Import survey (importsurvey) first.</source>
      <translation>{name} é uma tabela sem pontos, linhas ou polígonos; escolha uma camada que os tenha, ou antes transforme suas linhas em pontos com Importar levantamento (importsurvey).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/reader.py" />
      <source>The comma in {field}, as in {example}, may group thousands or be the decimal mark; convert the field to numbers, or load its file with Import survey (importsurvey) and say which (DECIMAL).</source>
      <translation>A vírgula em {field}, como em {example}, pode agrupar milhares ou ser o separador decimal; converta o campo em números, ou carregue o arquivo com Importar levantamento (importsurvey) e indique qual é o caso (DECIMAL).</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/reader.py" />
      <source>The layer has no field {field}; choose one of {names}.</source>
      <translation>A camada não tem o campo {field}; escolha entre {names}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/sinks.py" />
      <source>The table cannot be written ({reason}). It may now be missing or hold only some of the new rows, and rows that it was to replace may be gone; check it in the database.</source>
      <translation>A tabela não pode ser gravada ({reason}). Ela pode agora estar ausente ou conter só parte das novas linhas, e as linhas que seriam substituídas podem ter sido perdidas; verifique-a no banco de dados.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/sinks.py" />
      <source>some rows did not arrive</source>
      <translation>algumas linhas não chegaram</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/sinks.py" />
      <source>{file} cannot be written ({reason}); free some space, or choose another format.</source>
      <translation>{file} não pode ser gravado ({reason}); libere espaço ou escolha outro formato.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/survey_points.py" />
      <source>{count} points, with X from {west:.9g} to {east:.9g} and Y from {south:.9g} to {north:.9g}.</source>
      <translation>{count} pontos, com X de {west:.9g} a {east:.9g} e Y de {south:.9g} a {north:.9g}.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/survey_points.py" />
      <source>The points have no CRS, so QGIS cannot place them on a map; give their CRS.</source>
      <translation>Os pontos não têm SRC, e o QGIS não pode posicioná-los no mapa; informe o SRC deles.</translation>
    </message>
    <message>
      <location filename="../../potfield_qgis/vectors/survey_points.py" />
      <source>Units: {units}.</source>
      <translation>Unidades: {units}.</translation>
    </message>
  </context>
</TS>
