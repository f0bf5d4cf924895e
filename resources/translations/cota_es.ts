<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>AlphaControl</name>
    <message>
        <source>α scaled to the box</source>
        <translation>α según la caja</translation>
    </message>
    <message>
        <source>one proven α</source>
        <translation>un α demostrado</translation>
    </message>
    <message>
        <source>α by hand</source>
        <translation>α a mano</translation>
    </message>
    <message>
        <source>How alpha is chosen</source>
        <translation>Cómo se elige alfa</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>▲ needed: %1; proven: %2</source>
        <translation>▲ necesario: %1; demostrado: %2</translation>
    </message>
    <message>
        <source>α = %1 is too small: it needs %2.</source>
        <translation>α = %1 no basta: hace falta %2.</translation>
    </message>
    <message>
        <source>α = %1 is enough; a proof needs %2.</source>
        <translation>α = %1 basta; demostrarlo exige %2.</translation>
    </message>
    <message>
        <source>α = %1 is proven to be enough.</source>
        <translation>Está demostrado que α = %1 basta.</translation>
    </message>
</context>
<context>
    <name>AlphaView</name>
    <message>
        <source>Terms</source>
        <translation>Términos</translation>
    </message>
    <message>
        <source>sorted by kind</source>
        <translation>por tipo</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>made concave</source>
        <translation>hecho cóncavo</translation>
    </message>
    <message>
        <source>made convex</source>
        <translation>hecho convexo</translation>
    </message>
    <message>
        <source>term</source>
        <translation>término</translation>
    </message>
    <message>
        <source>term, a slice</source>
        <translation>término, sección</translation>
    </message>
    <message>
        <source>itself</source>
        <translation>él mismo</translation>
    </message>
    <message>
        <source>its secant</source>
        <translation>su secante</translation>
    </message>
    <message>
        <source>itself, bent by α</source>
        <translation>curvado por α</translation>
    </message>
    <message>
        <source>McCormick</source>
        <translation>McCormick</translation>
    </message>
    <message>
        <source>Maranas–Floudas</source>
        <translation>Maranas–Floudas</translation>
    </message>
    <message>
        <source>The terms are not sorted yet.</source>
        <translation>Los términos aún no están clasificados.</translation>
    </message>
    <message>
        <source>Every term is linear.</source>
        <translation>Todos los términos son lineales.</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>tipo</translation>
    </message>
    <message>
        <source>estimator</source>
        <translation>estimador</translation>
    </message>
    <message>
        <source>Hessian</source>
        <translation>hessiana</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>BasinsView</name>
    <message>
        <source>Which is global?</source>
        <translation>¿El global?</translation>
    </message>
    <message>
        <source>Runs sbb, which proves where the global optimum lies</source>
        <translation>Ejecuta sbb, que demuestra dónde está el óptimo global</translation>
    </message>
    <message>
        <source>sbb is searching…</source>
        <translation>sbb está buscando…</translation>
    </message>
    <message>
        <source>mapping…</source>
        <translation>trazando…</translation>
    </message>
    <message>
        <source>the runs take too long to map</source>
        <translation>trazarlas lleva demasiado tiempo</translation>
    </message>
    <message>
        <source>where %1 ends, from each start</source>
        <translation>dónde acaba el método «%1» desde cada inicio</translation>
    </message>
    <message>
        <source>sbb proves that no point is feasible</source>
        <translation>sbb demuestra que no hay punto factible</translation>
    </message>
    <message>
        <source>sbb proves that the model is unbounded</source>
        <translation>sbb demuestra que el modelo no está acotado</translation>
    </message>
    <message>
        <source>sbb found no proof in time</source>
        <translation>sbb no halló una prueba a tiempo</translation>
    </message>
    <message>
        <source>sbb proves %1 global, and no basin shown has it</source>
        <translation>sbb demuestra que el óptimo global es %1, y no está en ninguna de estas cuencas</translation>
    </message>
    <message>
        <source>sbb proves %1 global: %2% of starts reach it</source>
        <translation>sbb demuestra que el óptimo global es %1: lo alcanza el %2% de los inicios</translation>
    </message>
    <message>
        <source>Basins</source>
        <translation>Cuencas</translation>
    </message>
    <message>
        <source>%1:  f = %2</source>
        <translation>%1:  f = %2</translation>
    </message>
    <message>
        <source>further optima</source>
        <translation>otros óptimos</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>falla</translation>
    </message>
    <message>
        <source>global</source>
        <translation>global</translation>
    </message>
</context>
<context>
    <name>BoundsView</name>
    <message>
        <source>1 node</source>
        <translation>1 nodo</translation>
    </message>
    <message>
        <source>%1 nodes</source>
        <translation>%1 nodos</translation>
    </message>
    <message>
        <source>1 step</source>
        <translation>1 paso</translation>
    </message>
    <message>
        <source>%1 steps</source>
        <translation>%1 pasos</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Cotas</translation>
    </message>
    <message>
        <source>A: %1, B: %2</source>
        <translation>A: %1, B: %2</translation>
    </message>
    <message>
        <source>%1 ≤ optimum ≤ %2</source>
        <translation>%1 ≤ óptimo ≤ %2</translation>
    </message>
    <message>
        <source>best value</source>
        <translation>mejor valor</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>cota inferior</translation>
    </message>
    <message>
        <source>upper bound</source>
        <translation>cota superior</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>brecha</translation>
    </message>
    <message>
        <source>A: %1</source>
        <translation>A: %1</translation>
    </message>
    <message>
        <source>B: %1</source>
        <translation>B: %1</translation>
    </message>
    <message>
        <source>step</source>
        <translation>paso</translation>
    </message>
    <message>
        <source>No point is feasible, so there is no optimum to bound.</source>
        <translation>Ningún punto es factible, así que no hay óptimo que acotar.</translation>
    </message>
    <message>
        <source>The run ended with no finite bound and no best value.</source>
        <translation>La ejecución acabó sin cota finita y sin mejor valor.</translation>
    </message>
    <message>
        <source>The first relaxation will give a bound, and the first feasible point a best value.</source>
        <translation>La primera relajación dará una cota, y el primer punto factible, un mejor valor.</translation>
    </message>
</context>
<context>
    <name>Captions</name>
    <message>
        <source>Step %1</source>
        <translation>Paso %1</translation>
    </message>
    <message>
        <source>of %1</source>
        <translation>de %1</translation>
    </message>
</context>
<context>
    <name>Chips</name>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
</context>
<context>
    <name>ClusterView</name>
    <message>
        <source>Flat bounds</source>
        <translation>Cotas planas</translation>
    </message>
    <message>
        <source>open boxes: %1</source>
        <translation>cajas abiertas: %1</translation>
    </message>
    <message>
        <source>objective, a slice</source>
        <translation>objetivo, sección</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objetivo</translation>
    </message>
    <message>
        <source>open box</source>
        <translation>caja abierta</translation>
    </message>
    <message>
        <source>closed box</source>
        <translation>caja cerrada</translation>
    </message>
    <message>
        <source>best value</source>
        <translation>mejor valor</translation>
    </message>
    <message>
        <source>No box has a bound yet.</source>
        <translation>Ninguna caja tiene cota todavía.</translation>
    </message>
</context>
<context>
    <name>ConvergenceView</name>
    <message>
        <source>Convergence</source>
        <translation>Convergencia</translation>
    </message>
    <message>
        <source>as the box shrinks to its centre</source>
        <translation>al encoger la caja a su centro</translation>
    </message>
    <message>
        <source>%1: order %2</source>
        <translation>%1: orden %2</translation>
    </message>
    <message>
        <source>%1: none on this side</source>
        <translation>%1: nada por este lado</translation>
    </message>
    <message>
        <source>%1: exact</source>
        <translation>%1: exacto</translation>
    </message>
    <message>
        <source>%1: turns exact</source>
        <translation>%1: se hace exacto</translation>
    </message>
    <message>
        <source>second order</source>
        <translation>orden 2</translation>
    </message>
    <message>
        <source>first order</source>
        <translation>orden 1</translation>
    </message>
    <message>
        <source>There is no gap to close on this side.</source>
        <translation>Por este lado no hay brecha que cerrar.</translation>
    </message>
    <message>
        <source>width</source>
        <translation>anchura</translation>
    </message>
    <message>
        <source>largest gap</source>
        <translation>mayor brecha</translation>
    </message>
</context>
<context>
    <name>Core</name>
    <message>
        <source>the bounds of %1 cross, so no point is feasible</source>
        <translation>las cotas de %1 se cruzan, así que ningún punto es factible</translation>
    </message>
    <message>
        <source>A new variable t can stand for it, with t*%1 = %2, as long as %3 is not 0.</source>
        <translation>Una nueva variable t puede sustituirla, con t*%1 = %2, siempre que %3 no sea 0.</translation>
    </message>
    <message>
        <source>Write %1.</source>
        <translation>Escribe %1.</translation>
    </message>
    <message>
        <source>If %1 is positive, write %2.</source>
        <translation>Si %1 es positivo, escribe %2.</translation>
    </message>
    <message>
        <source>If %1 is negative, write %2.</source>
        <translation>Si %1 es negativo, escribe %2.</translation>
    </message>
    <message>
        <source>below 709, or it overflows</source>
        <translation>por debajo de 709, o se desborda</translation>
    </message>
    <message>
        <source>away from 0</source>
        <translation>lejos de 0</translation>
    </message>
    <message>
        <source>at 0 or above</source>
        <translation>en 0 o por encima</translation>
    </message>
    <message>
        <source>between two poles of the tangent</source>
        <translation>entre dos polos de la tangente</translation>
    </message>
    <message>
        <source>above 0</source>
        <translation>por encima de 0</translation>
    </message>
    <message>
        <source>the division %1 could be a product</source>
        <translation>la división %1 podría ser un producto</translation>
    </message>
    <message>
        <source>%1 can leave its domain: the bounds only keep %2 within %3</source>
        <translation>%1 puede salirse de su dominio: las cotas solo mantienen %2 en %3</translation>
    </message>
    <message>
        <source>Give %1 a bound that keeps it %2.</source>
        <translation>Da a %1 una cota que la mantenga %2.</translation>
    </message>
    <message>
        <source>Set a new variable equal to %1, with a bound that keeps it %2. Methods never break a bound, but may break a constraint on the way.</source>
        <translation>Iguala una nueva variable a %1, con una cota que la mantenga %2. Los métodos nunca violan una cota, pero pueden violar una restricción por el camino.</translation>
    </message>
    <message>
        <source>with %1 fixed, the whole model is linear</source>
        <translation>al fijar %1, todo el modelo es lineal</translation>
    </message>
    <message>
        <source>A search over %1 alone, with a linear program for each value, can solve it. Tight bounds on %1 matter most.</source>
        <translation>Basta buscar sobre %1, con un programa lineal para cada valor. Lo que más importa es acotar bien %1.</translation>
    </message>
    <message>
        <source>the objective</source>
        <translation>el objetivo</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 más</translation>
    </message>
    <message>
        <source>a linear program with integers</source>
        <translation>un programa lineal con enteros</translation>
    </message>
    <message>
        <source>a linear program</source>
        <translation>un programa lineal</translation>
    </message>
    <message>
        <source>a quadratic program with integers</source>
        <translation>un programa cuadrático con enteros</translation>
    </message>
    <message>
        <source>a quadratic program</source>
        <translation>un programa cuadrático</translation>
    </message>
    <message>
        <source>a quadratically constrained program with integers</source>
        <translation>un programa con restricciones cuadráticas y enteros</translation>
    </message>
    <message>
        <source>a quadratically constrained program</source>
        <translation>un programa con restricciones cuadráticas</translation>
    </message>
    <message>
        <source>a polynomial program with integers</source>
        <translation>un programa polinómico con enteros</translation>
    </message>
    <message>
        <source>a polynomial program</source>
        <translation>un programa polinómico</translation>
    </message>
    <message>
        <source>a nonlinear program with integers</source>
        <translation>un programa no lineal con enteros</translation>
    </message>
    <message>
        <source>a nonlinear program</source>
        <translation>un programa no lineal</translation>
    </message>
    <message>
        <source>Proven convex, apart from its integers.</source>
        <translation>Es convexo, salvo por sus enteros.</translation>
    </message>
    <message>
        <source>Proven convex, so every local optimum is global.</source>
        <translation>Es convexo, así que todo óptimo local es global.</translation>
    </message>
    <message>
        <source>It minimises a concave function on a convex set: a local optimum need not be global.</source>
        <translation>Minimiza una función cóncava en un conjunto convexo: un óptimo local puede no ser global.</translation>
    </message>
    <message>
        <source>It maximises a convex function on a convex set: a local optimum need not be global.</source>
        <translation>Maximiza una función convexa en un conjunto convexo: un óptimo local puede no ser global.</translation>
    </message>
    <message>
        <source>Not proven convex, because of %1: a local optimum need not be global.</source>
        <translation>No se ha demostrado que sea convexo, por %1: un óptimo local puede no ser global.</translation>
    </message>
    <message>
        <source>%1 has no bounds</source>
        <translation>%1 no tiene cotas</translation>
    </message>
    <message>
        <source>%1 has no upper bound</source>
        <translation>%1 no tiene cota superior</translation>
    </message>
    <message>
        <source>%1 has no lower bound</source>
        <translation>%1 no tiene cota inferior</translation>
    </message>
    <message>
        <source>%1 is poorly scaled: it ranges over %2</source>
        <translation>%1 está mal escalada: recorre %2</translation>
    </message>
    <message>
        <source>Measure it in units of %1, or give it tighter bounds.</source>
        <translation>Mídela en unidades de %1, o dale cotas más estrechas.</translation>
    </message>
    <message>
        <source>this is poorly scaled: its slope reaches %1 along %2, but only %3 along %4</source>
        <translation>esto está mal escalado: su pendiente llega a %1 según %2, pero solo a %3 según %4</translation>
    </message>
    <message>
        <source>Choose units that bring the two closer.</source>
        <translation>Elige unidades que las acerquen.</translation>
    </message>
    <message>
        <source>this is poorly scaled: its steepest slope is %1</source>
        <translation>esto está mal escalado: su mayor pendiente es %1</translation>
    </message>
    <message>
        <source>Multiply it through by %1.</source>
        <translation>Multiplícalo todo por %1.</translation>
    </message>
    <message>
        <source>The constraints imply %1 &lt;= %2 &lt;= %3. Written as bounds, that keeps every iterate there.</source>
        <translation>Las restricciones implican %1 &lt;= %2 &lt;= %3. Escrito como cotas, eso mantiene ahí todos los iterados.</translation>
    </message>
    <message>
        <source>Bounds keep a local method from straying, and let a global one build its estimators.</source>
        <translation>Las cotas evitan que un método local se extravíe y permiten a uno global construir sus estimadores.</translation>
    </message>
    <message>
        <source>at the default start, %1, this is broken and has no slope</source>
        <translation>en el punto inicial por defecto, %1, esto se viola y no tiene pendiente</translation>
    </message>
    <message>
        <source>A local method cannot tell which way to go: give it a start.</source>
        <translation>Un método local no sabe hacia dónde ir: dale un punto inicial.</translation>
    </message>
    <message>
        <source>%1 is neither a factory&apos;s production nor a flow from one to a customer</source>
        <translation>%1 no es ni la producción de una fábrica ni un flujo de una fábrica a un cliente</translation>
    </message>
    <message>
        <source>Each factory needs a row such as x11 + x12 = y1, and each customer one such as x11 + x21 = 4.</source>
        <translation>Cada fábrica necesita una fila como x11 + x12 = y1, y cada cliente, una como x11 + x21 = 4.</translation>
    </message>
    <message>
        <source>the flow %1 may be negative</source>
        <translation>el flujo %1 puede ser negativo</translation>
    </message>
    <message>
        <source>the model has no factories and no customers</source>
        <translation>el modelo no tiene fábricas ni clientes</translation>
    </message>
    <message>
        <source>the constraint %1 states neither a customer&apos;s demand nor a factory&apos;s output</source>
        <translation>la restricción %1 no expresa ni la demanda de un cliente ni la producción de una fábrica</translation>
    </message>
    <message>
        <source>the cost of the flow %1 is not linear</source>
        <translation>el costo del flujo %1 no es lineal</translation>
    </message>
    <message>
        <source>the customers need %1, but the factories can make only %2</source>
        <translation>los clientes necesitan %1, pero las fábricas solo pueden producir %2</translation>
    </message>
    <message>
        <source>the factories must make %1, but the customers need only %2</source>
        <translation>las fábricas deben producir %1, pero los clientes solo necesitan %2</translation>
    </message>
    <message>
        <source>the constraint %1 is not linear</source>
        <translation>la restricción %1 no es lineal</translation>
    </message>
    <message>
        <source>the term %1 is not defined on the whole region</source>
        <translation>el término %1 no está definido en toda la región</translation>
    </message>
    <message>
        <source>the objective is not concave, because of the term %1</source>
        <translation>el objetivo no es cóncavo, a causa del término %1</translation>
    </message>
    <message>
        <source>the objective to be maximised is not convex, because of the term %1</source>
        <translation>el objetivo que se maximiza no es convexo, a causa del término %1</translation>
    </message>
    <message>
        <source>the term %1 has no finite secant</source>
        <translation>el término %1 no tiene secante finita</translation>
    </message>
    <message>
        <source>the region has an unbounded edge along %1, where the term %2 has no secant</source>
        <translation>la región tiene una arista no acotada según %1, donde el término %2 no tiene secante</translation>
    </message>
    <message>
        <source>Give %1 finite bounds.</source>
        <translation>Da cotas finitas a %1.</translation>
    </message>
    <message>
        <source>the Hessian of %1 variables is too large; the limit is %2</source>
        <translation>la hessiana de %1 variables es demasiado grande; el límite es %2</translation>
    </message>
    <message>
        <source>%1 ties %2 variables together; beyond two, the envelope is known only for a convex function, and for one that is concave along each of at most %3 axes</source>
        <translation>%1 liga %2 variables; con más de dos, la envolvente solo se conoce para una función convexa, o para una cóncava según cada uno de sus ejes, si no pasan de %3</translation>
    </message>
    <message>
        <source>the denominator must be positive, and it ranges over [%1, %2]</source>
        <translation>el denominador debe ser positivo, y recorre [%1, %2]</translation>
    </message>
    <message>
        <source>the slopes have no finite bounds on the box</source>
        <translation>las pendientes no tienen cotas finitas en la caja</translation>
    </message>
    <message>
        <source>it estimates a ratio x/y of two variable parts, and there is none</source>
        <translation>estima un cociente x/y de dos partes variables, y no hay ninguno</translation>
    </message>
    <message>
        <source>in %1, %2</source>
        <translation>en %1, %2</translation>
    </message>
    <message>
        <source>%1 may be undefined in part of the box</source>
        <translation>%1 puede no estar definida en parte de la caja</translation>
    </message>
    <message>
        <source>%1 may jump in the box</source>
        <translation>%1 puede dar un salto en la caja</translation>
    </message>
    <message>
        <source>%1 may have a kink or an infinite slope in the box</source>
        <translation>%1 puede tener un pico o una pendiente infinita en la caja</translation>
    </message>
    <message>
        <source>it needs a polynomial, and %1 is not one</source>
        <translation>necesita un polinomio, y %1 no lo es</translation>
    </message>
    <message>
        <source>the polynomial is too large to multiply out</source>
        <translation>el polinomio es demasiado grande para desarrollarlo</translation>
    </message>
    <message>
        <source>the polynomial has degree %1, and the limit is %2</source>
        <translation>el polinomio es de grado %1, y el límite es %2</translation>
    </message>
    <message>
        <source>it would need %1 bound factors, and the limit is %2</source>
        <translation>necesitaría %1 factores de cota, y el límite es %2</translation>
    </message>
    <message>
        <source>it needs a finite box, and %1 has no finite bounds</source>
        <translation>necesita una caja finita, y %1 no tiene cotas finitas</translation>
    </message>
    <message>
        <source>the denominator %1 ranges over [%2, %3], which holds zero</source>
        <translation>el denominador %1 recorre [%2, %3], que contiene el cero</translation>
    </message>
    <message>
        <source>%1 may have a pole in the box</source>
        <translation>%1 puede tener un polo en la caja</translation>
    </message>
    <message>
        <source>alpha cannot be &apos;%1&apos;</source>
        <translation>alpha no puede ser «%1»</translation>
    </message>
    <message>
        <source>It is scaled, uniform, or a number of 0 or more.</source>
        <translation>Admite scaled, uniform o un número mayor o igual que 0.</translation>
    </message>
    <message>
        <source>the model has no variable &apos;%1&apos;</source>
        <translation>el modelo no tiene la variable «%1»</translation>
    </message>
    <message>
        <source>there is no estimator &apos;%1&apos;</source>
        <translation>no existe el estimador «%1»</translation>
    </message>
    <message>
        <source>The estimators are %1.</source>
        <translation>Los estimadores son %1.</translation>
    </message>
    <message>
        <source>the bounds of %1 leave it no value</source>
        <translation>las cotas de %1 no le dejan ningún valor</translation>
    </message>
    <message>
        <source>%1 is defined nowhere in the box</source>
        <translation>%1 no está definida en ningún punto de la caja</translation>
    </message>
    <message>
        <source>%1 does not apply: %2</source>
        <translation>%1 no es aplicable: %2</translation>
    </message>
    <message>
        <source>No estimator applies. Change the bounds.</source>
        <translation>Ningún estimador es aplicable. Cambia las cotas.</translation>
    </message>
    <message>
        <source>Estimators that apply: %1.</source>
        <translation>Estimadores aplicables: %1.</translation>
    </message>
    <message>
        <source>the estimator %1 has no option &apos;%2&apos;</source>
        <translation>el estimador %1 no tiene la opción «%2»</translation>
    </message>
    <message>
        <source>Its option is alpha.</source>
        <translation>Su opción es alpha.</translation>
    </message>
    <message>
        <source>Its options are slices and along.</source>
        <translation>Sus opciones son slices y along.</translation>
    </message>
    <message>
        <source>It has no options.</source>
        <translation>No tiene opciones.</translation>
    </message>
    <message>
        <source>the numerator must not be negative, and it ranges over [%1, %2]</source>
        <translation>el numerador no debe ser negativo, y recorre [%1, %2]</translation>
    </message>
    <message>
        <source>the local solve from the fit&apos;s minimiser found no feasible point</source>
        <translation>la búsqueda local desde el mínimo del ajuste no halló ningún punto factible</translation>
    </message>
    <message>
        <source>the iteration limit was reached</source>
        <translation>se alcanzó el límite de iteraciones</translation>
    </message>
    <message>
        <source>too few samples: there are %1, and this fit needs at least %2</source>
        <translation>faltan muestras: hay %1, y este ajuste necesita al menos %2</translation>
    </message>
    <message>
        <source>Add samples, or use fewer variables.</source>
        <translation>Añade muestras, o usa menos variables.</translation>
    </message>
    <message>
        <source>a fit needs numbers up to %1, and ranges no narrower than %2</source>
        <translation>un ajuste necesita números de hasta %1 y rangos de anchura no menor que %2</translation>
    </message>
    <message>
        <source>Change the units.</source>
        <translation>Cambia las unidades.</translation>
    </message>
    <message>
        <source>this fit has %1 coefficients, and the limit is %2</source>
        <translation>este ajuste tiene %1 coeficientes, y el límite es %2</translation>
    </message>
    <message>
        <source>Use fewer pieces or fewer variables.</source>
        <translation>Usa menos trozos o menos variables.</translation>
    </message>
    <message>
        <source>the term %1 is neither a polynomial of modest size nor a convex term</source>
        <translation>el término %1 no es un polinomio de tamaño moderado ni un término convexo</translation>
    </message>
    <message>
        <source>a copy of %1</source>
        <translation>una copia de %1</translation>
    </message>
    <message>
        <source>%1 is an integer, so the primal problem is not convex</source>
        <translation>%1 es entera, así que el problema primal no es convexo</translation>
    </message>
    <message>
        <source>%1 has no finite range, which the Lagrangian needs</source>
        <translation>%1 no tiene rango finito, y el lagrangiano lo necesita</translation>
    </message>
    <message>
        <source>Give it bounds.</source>
        <translation>Dale cotas.</translation>
    </message>
    <message>
        <source>the term %1 is not convex with only the given variables fixed</source>
        <translation>el término %1 no es convexo si solo se fijan las variables indicadas</translation>
    </message>
    <message>
        <source>Add one of its variables to the option complicating.</source>
        <translation>Añade una de sus variables a la opción complicating.</translation>
    </message>
    <message>
        <source>the term %1 is not algebraic</source>
        <translation>el término %1 no es algebraico</translation>
    </message>
    <message>
        <source>%1 has no finite range, which a secant needs</source>
        <translation>%1 no tiene rango finito, y una secante lo necesita</translation>
    </message>
    <message>
        <source>Bound its variables, and keep denominators away from 0.</source>
        <translation>Acota sus variables y mantén los denominadores lejos de 0.</translation>
    </message>
    <message>
        <source>the term %1 is neither convex nor concave on its range</source>
        <translation>el término %1 no es convexo ni cóncavo en su rango</translation>
    </message>
    <message>
        <source>the term %1 is not finite on all of its range</source>
        <translation>el término %1 no es finito en todo su rango</translation>
    </message>
    <message>
        <source>the file cannot be read: %1</source>
        <translation>no se puede leer el archivo: %1</translation>
    </message>
    <message>
        <source>the file cannot be written: %1</source>
        <translation>no se puede escribir el archivo: %1</translation>
    </message>
    <message>
        <source>A table of samples is for &apos;cota fit&apos;.</source>
        <translation>Una tabla de muestras es para «cota fit».</translation>
    </message>
    <message>
        <source>A trace opens in the window.</source>
        <translation>Una traza se abre en la ventana.</translation>
    </message>
    <message>
        <source>Have your modelling system write an .nl file, and open that.</source>
        <translation>Haz que tu sistema de modelado escriba un archivo .nl, y abre ese.</translation>
    </message>
    <message>
        <source>a %1 file cannot be read as a model</source>
        <translation>un archivo %1 no se puede leer como modelo</translation>
    </message>
    <message>
        <source>this ending names no format that can be written</source>
        <translation>esta extensión no es de ningún formato que se pueda escribir</translation>
    </message>
    <message>
        <source>End the name with .cota or .nl.</source>
        <translation>Termina el nombre en .cota o .nl.</translation>
    </message>
    <message>
        <source>the model has no objective</source>
        <translation>el modelo no tiene objetivo</translation>
    </message>
    <message>
        <source>Add a line such as &apos;minimize cost: x + y;&apos;.</source>
        <translation>Añade una línea como «minimize cost: x + y;».</translation>
    </message>
    <message>
        <source>only the first &apos;solve&apos; is read</source>
        <translation>solo se lee el primer «solve»</translation>
    </message>
    <message>
        <source>the statement &apos;%1&apos; is not supported</source>
        <translation>no se admite la sentencia «%1»</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>no number is beyond infinity</source>
        <translation>ningún número está más allá del infinito</translation>
    </message>
    <message>
        <source>the parameter &apos;%1&apos; has no finite value</source>
        <translation>el parámetro «%1» no tiene un valor finito</translation>
    </message>
    <message>
        <source>Give it one in this file, with &apos;:=&apos;.</source>
        <translation>Dale uno en este archivo, con «:=».</translation>
    </message>
    <message>
        <source>only the first objective is used</source>
        <translation>solo se usa el primer objetivo</translation>
    </message>
    <message>
        <source>a double inequality needs one direction, and constants outside</source>
        <translation>una desigualdad doble necesita un solo sentido y constantes en los extremos</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has not been declared</source>
        <translation>«%1» no se ha declarado</translation>
    </message>
    <message>
        <source>Did you mean &apos;%1&apos;?</source>
        <translation>¿Querías decir «%1»?</translation>
    </message>
    <message>
        <source>Declare it first.</source>
        <translation>Pon antes su declaración.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a variable</source>
        <translation>«%1» no es una variable</translation>
    </message>
    <message>
        <source>It names a constant or a formula.</source>
        <translation>Es el nombre de una constante o de una fórmula.</translation>
    </message>
    <message>
        <source>the model has more variables than the limit of %1</source>
        <translation>el modelo supera el límite de %1 variables</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a word of the language</source>
        <translation>«%1» es una palabra del lenguaje</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Elige otro nombre.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has a meaning</source>
        <translation>«%1» ya tiene un significado</translation>
    </message>
    <message>
        <source>Define a name once, before its first use.</source>
        <translation>Define cada nombre una sola vez, antes de usarlo.</translation>
    </message>
    <message>
        <source>Check the sign and the direction.</source>
        <translation>Revisa el signo y el sentido.</translation>
    </message>
    <message>
        <source>the model has more constraints than the limit of %1</source>
        <translation>el modelo supera el límite de %1 restricciones</translation>
    </message>
    <message>
        <source>this could be the inverse function or a power of &apos;%1&apos;</source>
        <translation>esto podría ser la función inversa o una potencia de «%1»</translation>
    </message>
    <message>
        <source>Put a power after the argument. There are no inverse functions.</source>
        <translation>Pon la potencia tras el argumento. No hay funciones inversas.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a function, and needs its argument</source>
        <translation>«%1» es una función, y le falta el argumento</translation>
    </message>
    <message>
        <source>Put the argument in brackets, or give the variable another name.</source>
        <translation>Pon el argumento entre paréntesis, o da otro nombre a la variable.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has the wrong number of arguments: %2</source>
        <translation>«%1» tiene un número incorrecto de argumentos: %2</translation>
    </message>
    <message>
        <source>It takes two or more, with commas between them.</source>
        <translation>Lleva dos o más, separados por comas.</translation>
    </message>
    <message>
        <source>It takes %1.</source>
        <translation>Lleva %1.</translation>
    </message>
    <message>
        <source>The functions are %1.</source>
        <translation>Las funciones son %1.</translation>
    </message>
    <message>
        <source>For a product, write %1*(…).</source>
        <translation>Para un producto, escribe %1*(…).</translation>
    </message>
    <message>
        <source>there is no function &apos;%1&apos;</source>
        <translation>no existe la función «%1»</translation>
    </message>
    <message>
        <source>the model already has an objective, on line %1</source>
        <translation>el modelo ya tiene un objetivo, en la línea %1</translation>
    </message>
    <message>
        <source>Keep one, or add them up with weights.</source>
        <translation>Deja uno, o súmalos con pesos.</translation>
    </message>
    <message>
        <source>an objective has no relation</source>
        <translation>un objetivo no lleva relación</translation>
    </message>
    <message>
        <source>Put constraints on lines of their own, after &apos;subject to&apos;.</source>
        <translation>Pon las restricciones en líneas propias, tras «sujeto a».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could be the objective&apos;s name or a variable</source>
        <translation>«%1» podría ser el nombre del objetivo o una variable</translation>
    </message>
    <message>
        <source>Give the objective another name, or none.</source>
        <translation>Da otro nombre al objetivo, o ninguno.</translation>
    </message>
    <message>
        <source>the value of &apos;%1&apos; is not a constant</source>
        <translation>el valor de «%1» no es una constante</translation>
    </message>
    <message>
        <source>Use numbers and earlier constants. To name a formula, write &apos;define&apos;.</source>
        <translation>Usa números y constantes anteriores. Para nombrar una fórmula, escribe «define».</translation>
    </message>
    <message>
        <source>a declaration takes no bounds</source>
        <translation>una declaración no lleva cotas</translation>
    </message>
    <message>
        <source>Put the bounds on a line of their own.</source>
        <translation>Pon las cotas en una línea propia.</translation>
    </message>
    <message>
        <source>a constraint</source>
        <translation>una restricción</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a keyword</source>
        <translation>«%1» no es una palabra clave</translation>
    </message>
    <message>
        <source>Begin with &apos;minimize&apos; or &apos;maximize&apos;, and a formula.</source>
        <translation>Empieza con «minimizar» o «maximizar» y una fórmula.</translation>
    </message>
    <message>
        <source>The relations are &lt;=, &gt;= and =. There is no &apos;not equal&apos; and no factorial.</source>
        <translation>Las relaciones son &lt;=, &gt;= y =. No hay «distinto de» ni factorial.</translation>
    </message>
    <message>
        <source>LaTeX is not read. Write &lt;=, &gt;=, * and sqrt(x).</source>
        <translation>No se lee LaTeX. Escribe &lt;=, &gt;=, * y sqrt(x).</translation>
    </message>
    <message>
        <source>A comment begins with #.</source>
        <translation>Un comentario empieza con #.</translation>
    </message>
    <message>
        <source>Write every term out, and a product with *.</source>
        <translation>Escribe todos los términos, y los productos con *.</translation>
    </message>
    <message>
        <source>Check that the brackets pair up.</source>
        <translation>Comprueba que los paréntesis estén emparejados.</translation>
    </message>
    <message>
        <source>Remove it, or put in what is missing before it.</source>
        <translation>Quítalo, o escribe lo que falta delante.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not belong here</source>
        <translation>«%1» no va aquí</translation>
    </message>
    <message>
        <source>the statement ends where %1 should come</source>
        <translation>la sentencia acaba donde debería venir %1</translation>
    </message>
    <message>
        <source>Add what is missing.</source>
        <translation>Añade lo que falta.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stands where %2 should come</source>
        <translation>hay «%1» donde debería venir %2</translation>
    </message>
    <message>
        <source>sets and indexing are not supported, and &apos;%1&apos; uses them</source>
        <translation>no se admiten conjuntos ni índices, y «%1» los usa</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could mean %2 or %3</source>
        <translation>«%1» podría significar %2 o %3</translation>
    </message>
    <message>
        <source>Write the one that you mean.</source>
        <translation>Escribe lo que quieres decir.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number</source>
        <translation>«%1» no es un número</translation>
    </message>
    <message>
        <source>Leave out marks of thousands, and put a space after a comma in a list.</source>
        <translation>Quita los separadores de miles y, en una lista, pon un espacio tras cada coma.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a constant</source>
        <translation>«%1» no es una constante</translation>
    </message>
    <message>
        <source>Use only numbers here, and names that stand for numbers.</source>
        <translation>Usa aquí solo números, o nombres que representen números.</translation>
    </message>
    <message>
        <source>two numbers stand side by side</source>
        <translation>hay dos números seguidos</translation>
    </message>
    <message>
        <source>Put a sign between them, or join their digits.</source>
        <translation>Pon un signo entre ellos, o junta sus cifras.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could be a factor or the number of the equation</source>
        <translation>«%1» podría ser un factor o el número de la ecuación</translation>
    </message>
    <message>
        <source>Put * beside a factor, and leave out the number of an equation.</source>
        <translation>Pon * junto a un factor, y no escribas el número de la ecuación.</translation>
    </message>
    <message>
        <source>the formula is nested more deeply than the limit of %1</source>
        <translation>la fórmula supera el límite de %1 niveles de anidamiento</translation>
    </message>
    <message>
        <source>Name an inner part with &apos;define&apos;.</source>
        <translation>Da nombre a una parte interior con «define».</translation>
    </message>
    <message>
        <source>&apos;e&apos; is read as 2.71828…, and not as a variable</source>
        <translation>«e» se lee como 2.71828…, y no como una variable</translation>
    </message>
    <message>
        <source>Write exp(…) for the one, or add the line &apos;variable e&apos; for the other.</source>
        <translation>Escribe exp(…) para lo primero, o añade la línea «variable e» para lo segundo.</translation>
    </message>
    <message>
        <source>only the 1 is the exponent here</source>
        <translation>aquí el exponente es solo el 1</translation>
    </message>
    <message>
        <source>For a root, put the fraction in brackets: x^(1/2).</source>
        <translation>Para una raíz, pon la fracción entre paréntesis: x^(1/2).</translation>
    </message>
    <message>
        <source>a number, a name or a bracket</source>
        <translation>un número, un nombre o un paréntesis</translation>
    </message>
    <message>
        <source>infinity cannot be part of a formula</source>
        <translation>el infinito no puede ser parte de una fórmula</translation>
    </message>
    <message>
        <source>It may only be a bound, as in x &lt;= inf.</source>
        <translation>Solo puede ser una cota, como en x &lt;= inf.</translation>
    </message>
    <message>
        <source>variables have no indices</source>
        <translation>las variables no llevan índices</translation>
    </message>
    <message>
        <source>Name them x1, x2 and so on, or put * before the bracket.</source>
        <translation>Llámalas x1, x2, etc., o pon * antes del corchete.</translation>
    </message>
    <message>
        <source>this bracket is never closed</source>
        <translation>este paréntesis no se cierra</translation>
    </message>
    <message>
        <source>Add a &apos;%1&apos;.</source>
        <translation>Añade un «%1».</translation>
    </message>
    <message>
        <source>this bar could close an absolute value or open one within it</source>
        <translation>esta barra podría cerrar un valor absoluto o abrir otro dentro de él</translation>
    </message>
    <message>
        <source>Write abs(…), or put * beside the bar.</source>
        <translation>Escribe abs(…), o pon * junto a la barra.</translation>
    </message>
    <message>
        <source>this is undefined or too large, so no point is feasible</source>
        <translation>esto no está definido o es demasiado grande, así que ningún punto es factible</translation>
    </message>
    <message>
        <source>Check its numbers.</source>
        <translation>Revisa sus números.</translation>
    </message>
    <message>
        <source>this comment never ends</source>
        <translation>este comentario no termina</translation>
    </message>
    <message>
        <source>the directive &apos;%1&apos; is not supported</source>
        <translation>no se admite la directiva «%1»</translation>
    </message>
    <message>
        <source>the file ends without a &apos;solve&apos;, so it has no objective</source>
        <translation>el archivo acaba sin un «solve», así que no tiene objetivo</translation>
    </message>
    <message>
        <source>Add a line such as &apos;solve m using nlp minimizing z;&apos;.</source>
        <translation>Añade una línea como «solve m using nlp minimizing z;».</translation>
    </message>
    <message>
        <source>a statement</source>
        <translation>una sentencia</translation>
    </message>
    <message>
        <source>a constant must be finite, not %1</source>
        <translation>una constante debe ser finita, no %1</translation>
    </message>
    <message>
        <source>variables of the kind &apos;%1&apos; are not supported</source>
        <translation>no se admiten variables de tipo «%1»</translation>
    </message>
    <message>
        <source>Model them with binary variables.</source>
        <translation>Modélalas con variables binarias.</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>a variable has no attribute &apos;%1&apos;</source>
        <translation>una variable no tiene el atributo «%1»</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given no upper bound</source>
        <translation>«%1» no recibe cota superior</translation>
    </message>
    <message>
        <source>Old versions of GAMS gave integers the bound 100. Set its &apos;.up&apos;.</source>
        <translation>Las versiones antiguas de GAMS daban a los enteros la cota 100. Fija su «.up».</translation>
    </message>
    <message>
        <source>models of the type &apos;%1&apos; are not supported</source>
        <translation>no se admiten modelos de tipo «%1»</translation>
    </message>
    <message>
        <source>the equation &apos;%1&apos; is never defined</source>
        <translation>la ecuación «%1» no llega a definirse</translation>
    </message>
    <message>
        <source>this line could continue the formula above or begin a new constraint</source>
        <translation>esta línea podría continuar la fórmula anterior o empezar otra restricción</translation>
    </message>
    <message>
        <source>End each statement with &apos;;&apos;, or put the sign at the end of the line that it continues.</source>
        <translation>Termina cada sentencia con «;», o pon el signo al final de la línea que continúa.</translation>
    </message>
    <message>
        <source>the model has more symbols than the limit of %1</source>
        <translation>el modelo supera el límite de %1 símbolos</translation>
    </message>
    <message>
        <source>the number %1 is out of range</source>
        <translation>el número %1 está fuera de rango</translation>
    </message>
    <message>
        <source>Sizes run from 1e-323 to 1e308.</source>
        <translation>Las magnitudes van de 1e-323 a 1e308.</translation>
    </message>
    <message>
        <source>only variables can be integer, binary or free</source>
        <translation>solo las variables pueden ser enteras, binarias o libres</translation>
    </message>
    <message>
        <source>List them on a line of their own, such as &apos;integer x, y&apos;.</source>
        <translation>Ponlas en una línea propia, como «enteras x, y».</translation>
    </message>
    <message>
        <source>the natural numbers could begin at 0 or at 1</source>
        <translation>los números naturales podrían empezar en 0 o en 1</translation>
    </message>
    <message>
        <source>Write &apos;integer x&apos;, and x &gt;= 0 or x &gt;= 1.</source>
        <translation>Escribe «entera x», y x &gt;= 0 o x &gt;= 1.</translation>
    </message>
    <message>
        <source>a range such as [0, 4]</source>
        <translation>un rango como [0, 4]</translation>
    </message>
    <message>
        <source>a set must list consecutive whole numbers, such as {0, 1}</source>
        <translation>un conjunto debe enumerar enteros consecutivos, como {0, 1}</translation>
    </message>
    <message>
        <source>For other values, use a binary variable for each.</source>
        <translation>Para otros valores, usa una variable binaria por cada uno.</translation>
    </message>
    <message>
        <source>a range has two ends, not %1</source>
        <translation>un rango tiene dos extremos, no %1</translation>
    </message>
    <message>
        <source>Write it as [0.5, 4].</source>
        <translation>Escríbelo como [0.5, 4].</translation>
    </message>
    <message>
        <source>a range must include its ends, or there may be no optimum</source>
        <translation>un rango debe incluir sus extremos, o puede no haber óptimo</translation>
    </message>
    <message>
        <source>a list of variables can only take constant bounds, the same for all</source>
        <translation>una lista de variables solo admite cotas constantes, iguales para todas</translation>
    </message>
    <message>
        <source>Write each constraint on a line of its own.</source>
        <translation>Escribe cada restricción en una línea propia.</translation>
    </message>
    <message>
        <source>the relations of a chain must all point the same way</source>
        <translation>las relaciones de una cadena deben ir todas en el mismo sentido</translation>
    </message>
    <message>
        <source>this could be one chain of relations or two constraints</source>
        <translation>esto podría ser una cadena de relaciones o dos restricciones</translation>
    </message>
    <message>
        <source>Part two constraints with &apos;;&apos;. In a chain, write * and decimal points.</source>
        <translation>Separa dos restricciones con «;». En una cadena, escribe * y puntos decimales.</translation>
    </message>
    <message>
        <source>Give the formula a variable of its own.</source>
        <translation>Da a la fórmula una variable propia.</translation>
    </message>
    <message>
        <source>this is no constraint, for it has no &lt;=, &gt;= or =</source>
        <translation>esto no es una restricción, pues no tiene &lt;=, &gt;= ni =</translation>
    </message>
    <message>
        <source>Add a relation. To continue the line above, begin with + or -.</source>
        <translation>Añade una relación. Para continuar la línea anterior, empieza con + o -.</translation>
    </message>
    <message>
        <source>Write %1, or add the line &apos;variable %2&apos;.</source>
        <translation>Escribe %1, o añade la línea «variable %2».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could mean %2 or a variable of its own</source>
        <translation>«%1» podría significar %2 o ser una variable propia</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could be a variable that multiplies, or a remark, or an unknown function</source>
        <translation>«%1» podría ser una variable que multiplica, un comentario o una función desconocida</translation>
    </message>
    <message>
        <source>Put * before a variable, and # before a remark.</source>
        <translation>Pon * antes de una variable, y # antes de un comentario.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could mean &apos;%2&apos; or a variable of its own, which has no bounds</source>
        <translation>«%1» podría significar «%2» o ser una variable propia, que no tiene cotas</translation>
    </message>
    <message>
        <source>List the variables, with commas between them.</source>
        <translation>Enumera las variables, separadas por comas.</translation>
    </message>
    <message>
        <source>on the integer &apos;%1&apos;, &apos;%2&apos; could mean &apos;%3&apos; or &apos;by at least 1&apos;</source>
        <translation>con la variable entera «%1», «%2» podría significar «%3» o «al menos por 1»</translation>
    </message>
    <message>
        <source>Write &apos;%1&apos;, with the last value that is allowed.</source>
        <translation>Escribe «%1», con el último valor permitido.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as &apos;%2&apos;</source>
        <translation>«%1» se lee como «%2»</translation>
    </message>
    <message>
        <source>With a strict inequality there may be no optimum. Write &apos;%1&apos;.</source>
        <translation>Con una desigualdad estricta puede no haber óptimo. Escribe «%1».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as a variable of its own</source>
        <translation>«%1» se lee como una variable propia</translation>
    </message>
    <message>
        <source>&apos;%1&apos; appears only once</source>
        <translation>«%1» aparece una sola vez</translation>
    </message>
    <message>
        <source>If that is meant, add the line &apos;variable %1&apos;.</source>
        <translation>Si es lo que quieres, añade la línea «variable %1».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as one number</source>
        <translation>«%1» se lee como un solo número</translation>
    </message>
    <message>
        <source>For a product, write %1*%2.</source>
        <translation>Para un producto, escribe %1*%2.</translation>
    </message>
    <message>
        <source>imported functions are not supported</source>
        <translation>no se admiten funciones importadas</translation>
    </message>
    <message>
        <source>an expression cannot begin with &apos;%1&apos;</source>
        <translation>una expresión no puede empezar con «%1»</translation>
    </message>
    <message>
        <source>the defined variable %1 is used before its definition</source>
        <translation>la variable definida %1 se usa antes de su definición</translation>
    </message>
    <message>
        <source>variable %1 is defined twice</source>
        <translation>la variable %1 se define dos veces</translation>
    </message>
    <message>
        <source>a count cannot be %1</source>
        <translation>una cantidad no puede ser %1</translation>
    </message>
    <message>
        <source>of if-then-else, only &apos;if a &gt; b then CONSTANT else 0&apos; is supported</source>
        <translation>de if-then-else, solo se admite «if a &gt; b then CONSTANTE else 0»</translation>
    </message>
    <message>
        <source>the operator &apos;%1&apos; is not supported</source>
        <translation>no se admite el operador «%1»</translation>
    </message>
    <message>
        <source>the header&apos;s counts of nonlinear and integer variables do not add up</source>
        <translation>en la cabecera no cuadran las cantidades de variables no lineales y enteras</translation>
    </message>
    <message>
        <source>this is not an .nl file, which begins with &apos;g&apos; or &apos;b&apos;</source>
        <translation>esto no es un archivo .nl, que empieza con «g» o «b»</translation>
    </message>
    <message>
        <source>these names do not fit the model, and are not used</source>
        <translation>estos nombres no corresponden al modelo, y no se usan</translation>
    </message>
    <message>
        <source>There should be %1, all different.</source>
        <translation>Debería haber %1, todos distintos.</translation>
    </message>
    <message>
        <source>the file has %1 objectives, and only the first is used</source>
        <translation>el archivo tiene %1 objetivos, y solo se usa el primero</translation>
    </message>
    <message>
        <source>logical constraints are not supported</source>
        <translation>no se admiten restricciones lógicas</translation>
    </message>
    <message>
        <source>no segment begins with &apos;%1&apos;</source>
        <translation>ningún segmento empieza con «%1»</translation>
    </message>
    <message>
        <source>complementarity constraints are not supported</source>
        <translation>no se admiten restricciones de complementariedad</translation>
    </message>
    <message>
        <source>a range cannot begin with &apos;%1&apos;</source>
        <translation>un rango no puede empezar con «%1»</translation>
    </message>
    <message>
        <source>special ordered sets (the suffix &apos;%1&apos;) are not supported</source>
        <translation>no se admiten conjuntos ordenados especiales (el sufijo «%1»)</translation>
    </message>
    <message>
        <source>the file ends without its segment &apos;%1&apos;</source>
        <translation>el archivo acaba sin su segmento «%1»</translation>
    </message>
    <message>
        <source>It may be cut off. Write it again.</source>
        <translation>Puede estar truncado. Vuelve a generarlo.</translation>
    </message>
    <message>
        <source>this segment comes twice</source>
        <translation>este segmento aparece dos veces</translation>
    </message>
    <message>
        <source>the last line has no end, so its number may be cut off</source>
        <translation>la última línea no termina, así que su número puede estar truncado</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not belong on this line</source>
        <translation>«%1» no va en esta línea</translation>
    </message>
    <message>
        <source>a number is missing here</source>
        <translation>aquí falta un número</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number</source>
        <translation>«%1» no es un número entero</translation>
    </message>
    <message>
        <source>the index %1 is out of range: there are %2, counted from 0</source>
        <translation>el índice %1 está fuera de rango: hay %2, contando desde 0</translation>
    </message>
    <message>
        <source>the file is too short for a count of %1</source>
        <translation>el archivo es demasiado corto para una cantidad de %1</translation>
    </message>
    <message>
        <source>at byte %1: %2</source>
        <translation>en el byte %1: %2</translation>
    </message>
    <message>
        <source>the file ends too early</source>
        <translation>el archivo acaba antes de tiempo</translation>
    </message>
    <message>
        <source>The relaxation of node %1</source>
        <translation>La relajación del nodo %1</translation>
    </message>
    <message>
        <source>A linear program. The node&apos;s bound is %1.</source>
        <translation>Un programa lineal. La cota del nodo es %1.</translation>
    </message>
    <message>
        <source>A linear program, which gave the node no finite bound.</source>
        <translation>Un programa lineal, que no dio al nodo una cota finita.</translation>
    </message>
    <message>
        <source>%1 stands for %2</source>
        <translation>%1 representa %2</translation>
    </message>
    <message>
        <source>%1 is the objective, held to a bound that the node knew already</source>
        <translation>%1 es el objetivo, sujeto a una cota que el nodo ya conocía</translation>
    </message>
    <message>
        <source>The node&apos;s LP was not solved to the end, where it gives %1</source>
        <translation>El PL del nodo no se resolvió hasta el final, donde da %1</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>esto no es un archivo de texto</translation>
    </message>
    <message>
        <source>Save a model as plain text, and a spreadsheet as CSV.</source>
        <translation>Guarda un modelo como texto plano, y una hoja de cálculo como CSV.</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MB</source>
        <translation>el archivo supera el límite de %1 MB</translation>
    </message>
    <message>
        <source>the table is over the limit of %1 columns or %2 cells</source>
        <translation>la tabla supera el límite de %1 columnas o %2 celdas</translation>
    </message>
    <message>
        <source>this quote is never closed</source>
        <translation>estas comillas no se cierran</translation>
    </message>
    <message>
        <source>the table has only one column</source>
        <translation>la tabla solo tiene una columna</translation>
    </message>
    <message>
        <source>Give a column for each variable, and the value last.</source>
        <translation>Pon una columna por variable, y el valor al final.</translation>
    </message>
    <message>
        <source>the table holds no numbers</source>
        <translation>la tabla no contiene números</translation>
    </message>
    <message>
        <source>the table has more rows than the limit of %1</source>
        <translation>la tabla supera el límite de %1 filas</translation>
    </message>
    <message>
        <source>two columns are named &apos;%1&apos;</source>
        <translation>dos columnas se llaman «%1»</translation>
    </message>
    <message>
        <source>Give each its own name.</source>
        <translation>Da a cada una su propio nombre.</translation>
    </message>
    <message>
        <source>the cell is empty</source>
        <translation>la celda está vacía</translation>
    </message>
    <message>
        <source>Fill it in, or remove the row.</source>
        <translation>Rellénala, o quita la fila.</translation>
    </message>
    <message>
        <source>this column is empty in row %1</source>
        <translation>esta columna está vacía en la fila %1</translation>
    </message>
    <message>
        <source>Give every row the same columns. Decimal commas need &apos;;&apos; between cells.</source>
        <translation>Pon las mismas columnas en todas las filas. Con comas decimales, separa las celdas con «;».</translation>
    </message>
    <message>
        <source>Save the table with one decimal mark, and no marks of thousands.</source>
        <translation>Guarda la tabla con un solo separador decimal, y sin separadores de miles.</translation>
    </message>
    <message>
        <source>Correct it, or remove the row. Leave out units and totals.</source>
        <translation>Corrígela, o quita la fila. No incluyas unidades ni totales.</translation>
    </message>
    <message>
        <source>row %1, column %2: %3</source>
        <translation>fila %1, columna %2: %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a kind of step from a newer version</source>
        <translation>«%1» es un tipo de paso de una versión más reciente</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is missing or wrong</source>
        <translation>«%1» falta o es incorrecto</translation>
    </message>
    <message>
        <source>the line is longer than the limit of %1 MB</source>
        <translation>la línea supera el límite de %1 MB</translation>
    </message>
    <message>
        <source>this is not a trace, or its first line is cut off</source>
        <translation>esto no es una traza, o su primera línea está truncada</translation>
    </message>
    <message>
        <source>Make one with &apos;cota solve MODEL --trace FILE&apos;.</source>
        <translation>Crea una con «cota solve MODELO --trace ARCHIVO».</translation>
    </message>
    <message>
        <source>this trace is from a newer version of Cota: its format is %1, and this program reads up to %2</source>
        <translation>esta traza es de una versión más reciente de Cota: su formato es el %1, y este programa lee hasta el %2</translation>
    </message>
    <message>
        <source>Install a newer Cota.</source>
        <translation>Instala una versión más reciente de Cota.</translation>
    </message>
    <message>
        <source>the line is cut off or damaged</source>
        <translation>la línea está truncada o dañada</translation>
    </message>
    <message>
        <source>the trace is cut off before the run ends</source>
        <translation>la traza se corta antes de que acabe la ejecución</translation>
    </message>
    <message>
        <source>on line %1 of its model, %2</source>
        <translation>en la línea %1 de su modelo, %2</translation>
    </message>
    <message>
        <source>The steps up to here, %1 in all, are whole.</source>
        <translation>Los pasos hasta aquí, %1 en total, están completos.</translation>
    </message>
    <message>
        <source>it found no feasible point: %1 stays broken by %2. Another start may do better, and sbb can prove whether there is one</source>
        <translation>no halló ningún punto factible: %1 sigue violándose en %2. Otro inicio puede ir mejor, y sbb puede demostrar si hay alguno</translation>
    </message>
    <message>
        <source>it reached the edge of a function&apos;s domain. Write that edge as a bound</source>
        <translation>llegó al borde del dominio de una función. Escribe ese borde como una cota</translation>
    </message>
    <message>
        <source>it reached a kink or a jump, where gradients mislead. sbb needs none</source>
        <translation>llegó a un pico o a un salto, donde los gradientes engañan. sbb no los necesita</translation>
    </message>
    <message>
        <source>the active constraints&apos; gradients are dependent, and no multipliers exist there</source>
        <translation>los gradientes de las restricciones activas son dependientes, y ahí no existen multiplicadores</translation>
    </message>
    <message>
        <source>the iterates diverge: the problem may be unbounded, or have no minimum</source>
        <translation>los iterados divergen: el problema puede no estar acotado, o no tener mínimo</translation>
    </message>
    <message>
        <source>it found no point strictly inside the inequalities, which a barrier needs</source>
        <translation>no halló ningún punto estrictamente interior a las desigualdades, y una barrera lo necesita</translation>
    </message>
    <message>
        <source>its parameter reached the end of its range with a KKT error of %1</source>
        <translation>su parámetro llegó al final de su rango con un error KKT de %1</translation>
    </message>
    <message>
        <source>no basis lets it move along the constraints, and the KKT error is %1</source>
        <translation>ninguna base le permite avanzar por las restricciones, y el error KKT es %1</translation>
    </message>
    <message>
        <source>no step makes progress, though the KKT error is %1. Scaling may help</source>
        <translation>ningún paso mejora, aunque el error KKT es %1. Cambiar la escala puede ayudar</translation>
    </message>
    <message>
        <source>it did not converge in %1 iterations: the KKT error is %2</source>
        <translation>no convergió en %1 iteraciones: el error KKT es %2</translation>
    </message>
    <message>
        <source>%1 is undefined at the start and at every point tried near it. Give another start</source>
        <translation>%1 no está definida en el punto inicial ni en los puntos cercanos que se probaron. Da otro inicio</translation>
    </message>
    <message>
        <source>the objective is undefined at the start and at every point tried near it. Give another start</source>
        <translation>el objetivo no está definido en el punto inicial ni en los puntos cercanos que se probaron. Da otro inicio</translation>
    </message>
    <message>
        <source>the bounds of %1 cross</source>
        <translation>las cotas de %1 se cruzan</translation>
    </message>
    <message>
        <source>the sides of %1 cross</source>
        <translation>los lados de %1 se cruzan</translation>
    </message>
    <message>
        <source>alpha-bb needs functions that are twice differentiable, and %1</source>
        <translation>alpha-bb necesita funciones dos veces diferenciables, y %1</translation>
    </message>
    <message>
        <source>alpha-bb takes a nonlinear function of up to %1 variables, and this one has %2</source>
        <translation>alpha-bb admite una función no lineal de hasta %1 variables, y esta tiene %2</translation>
    </message>
    <message>
        <source>%1 needs a finite box, and %2 has no upper bound</source>
        <translation>%1 necesita una caja finita, y %2 no tiene cota superior</translation>
    </message>
    <message>
        <source>%1 needs a finite box, and %2 has no lower bound</source>
        <translation>%1 necesita una caja finita, y %2 no tiene cota inferior</translation>
    </message>
    <message>
        <source>Give it one, since the constraints imply none that is easy to find.</source>
        <translation>Dale una, pues las restricciones no implican ninguna fácil de hallar.</translation>
    </message>
    <message>
        <source>the objective is not separable: the term %1 ties %2 to %3</source>
        <translation>el objetivo no es separable: el término %1 liga %2 con %3</translation>
    </message>
    <message>
        <source>a fit needs a variable</source>
        <translation>un ajuste necesita una variable</translation>
    </message>
    <message>
        <source>a fit takes only continuous variables, and %1 is an integer</source>
        <translation>un ajuste solo admite variables continuas, y %1 es entera</translation>
    </message>
    <message>
        <source>a fit draws its samples from a box, and %1 has no finite range</source>
        <translation>un ajuste toma sus muestras de una caja, y %1 no tiene rango finito</translation>
    </message>
    <message>
        <source>Give it a lower bound, and an upper bound above that.</source>
        <translation>Dale una cota inferior, y una superior mayor que ella.</translation>
    </message>
    <message>
        <source>the objective is defined at only %1 of the %2 points drawn</source>
        <translation>el objetivo solo está definido en %1 de los %2 puntos sorteados</translation>
    </message>
    <message>
        <source>Narrow the bounds to where it is defined.</source>
        <translation>Estrecha las cotas a donde esté definido.</translation>
    </message>
    <message>
        <source>sample %1 needs a finite number for each of the %2 variables</source>
        <translation>la muestra %1 necesita un número finito para cada una de las %2 variables</translation>
    </message>
    <message>
        <source>there are %1 samples but %2 values</source>
        <translation>hay %1 muestras pero %2 valores</translation>
    </message>
    <message>
        <source>there is no fit &apos;%1&apos;</source>
        <translation>no existe el ajuste «%1»</translation>
    </message>
    <message>
        <source>The fits are %1.</source>
        <translation>Los ajustes son %1.</translation>
    </message>
    <message>
        <source>the option complicating names &apos;%1&apos;, which is no variable of the model</source>
        <translation>la opción complicating nombra «%1», que no es una variable del modelo</translation>
    </message>
    <message>
        <source>a local method cannot keep %1 whole</source>
        <translation>un método local no puede mantener entera la variable %1</translation>
    </message>
    <message>
        <source>Use sbb, which takes integer variables.</source>
        <translation>Usa sbb, que admite variables enteras.</translation>
    </message>
    <message>
        <source>a local method takes at most %1 variables and constraints, not %2</source>
        <translation>un método local admite como mucho %1 variables y restricciones, no %2</translation>
    </message>
    <message>
        <source>reduced-gradient needs linear constraints, and %1 is not one</source>
        <translation>reduced-gradient necesita restricciones lineales, y %1 no lo es</translation>
    </message>
    <message>
        <source>Use grg, which extends it to nonlinear constraints.</source>
        <translation>Usa grg, que lo extiende a restricciones no lineales.</translation>
    </message>
    <message>
        <source>the RLT of degree %1 in %2 variables would have %3 bound factors and take about %4 MB, where the limit is %5 MB</source>
        <translation>la RLT de grado %1 en %2 variables tendría %3 factores de cota y ocuparía unos %4 MB, y el límite es %5 MB</translation>
    </message>
    <message>
        <source>With j-sets=on it has %1.</source>
        <translation>Con j-sets=on tiene %1.</translation>
    </message>
    <message>
        <source>rlt needs polynomials, and %1 is not one</source>
        <translation>rlt necesita polinomios, y %1 no lo es</translation>
    </message>
    <message>
        <source>%1 has too high a degree or too many terms for rlt to multiply out</source>
        <translation>%1 tiene un grado demasiado alto o demasiados términos para que rlt lo desarrolle</translation>
    </message>
    <message>
        <source>the method %1 has no option &apos;%2&apos;</source>
        <translation>el método %1 no tiene la opción «%2»</translation>
    </message>
    <message>
        <source>Its options are %1.</source>
        <translation>Sus opciones son %1.</translation>
    </message>
    <message>
        <source>%1 must be 0 or more, not %2</source>
        <translation>%1 debe ser 0 o más, no %2</translation>
    </message>
    <message>
        <source>Methods that apply: %1.</source>
        <translation>Métodos aplicables: %1.</translation>
    </message>
    <message>
        <source>there is no method &apos;%1&apos;</source>
        <translation>no existe el método «%1»</translation>
    </message>
    <message>
        <source>The methods are %1.</source>
        <translation>Los métodos son %1.</translation>
    </message>
    <message>
        <source>the gap</source>
        <translation>la brecha</translation>
    </message>
    <message>
        <source>the absolute gap</source>
        <translation>la brecha absoluta</translation>
    </message>
    <message>
        <source>the time limit</source>
        <translation>el límite de tiempo</translation>
    </message>
    <message>
        <source>the memory limit</source>
        <translation>el límite de memoria</translation>
    </message>
    <message>
        <source>the node limit</source>
        <translation>el límite de nodos</translation>
    </message>
    <message>
        <source>the iteration limit</source>
        <translation>el límite de iteraciones</translation>
    </message>
    <message>
        <source>there must be at least one thread</source>
        <translation>debe haber al menos un hilo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs other operands</source>
        <translation>«%1» necesita otros operandos</translation>
    </message>
    <message>
        <source>the value of %1 must be finite</source>
        <translation>el valor de %1 debe ser finito</translation>
    </message>
    <message>
        <source>the model uses an expression that is not in its graph</source>
        <translation>el modelo usa una expresión que no está en su grafo</translation>
    </message>
    <message>
        <source>a bound of &apos;%1&apos; is not a number</source>
        <translation>una cota de «%1» no es un número</translation>
    </message>
    <message>
        <source>an expression uses variable number %1, but the model has only %2</source>
        <translation>una expresión usa la variable número %1, pero el modelo solo tiene %2</translation>
    </message>
    <message>
        <source>For comparison, a local solve from the best sample reaches the same value, %1.</source>
        <translation>Para comparar: una búsqueda local desde la mejor muestra alcanza el mismo valor, %1.</translation>
    </message>
    <message>
        <source>For comparison, a local solve from the best sample stops at %1 with the value %2: the fit found a better basin.</source>
        <translation>Para comparar: una búsqueda local desde la mejor muestra se detiene en %1 con el valor %2; el ajuste halló una cuenca mejor.</translation>
    </message>
    <message>
        <source>For comparison, a local solve from the best sample reaches %1 with the better value %2: the fit has misled.</source>
        <translation>Para comparar: una búsqueda local desde la mejor muestra llega a %1 con un valor mejor, %2; el ajuste ha engañado.</translation>
    </message>
    <message>
        <source>The objective is evaluated at %1 random points, and these samples are all that the fit will know.</source>
        <translation>El objetivo se evalúa en %1 puntos al azar, y estas muestras son todo lo que conocerá el ajuste.</translation>
    </message>
    <message>
        <source>The fit is given %1 samples, and knows nothing else.</source>
        <translation>El ajuste recibe %1 muestras, y no conoce nada más.</translation>
    </message>
    <message>
        <source>The fit starts flat, at the best sample; its gaps to the samples add up to a residual of %1.</source>
        <translation>El ajuste empieza plano, a la altura de la mejor muestra; sus brechas con las muestras suman un residuo de %1.</translation>
    </message>
    <message>
        <source>Descent %1 starts from random pieces, moved until they touch a sample: the residual is %2.</source>
        <translation>El descenso %1 parte de trozos al azar, desplazados hasta tocar una muestra: el residuo es %2.</translation>
    </message>
    <message>
        <source>Descent %1 starts from the best fit so far, with one piece drawn anew: the residual is %2.</source>
        <translation>El descenso %1 parte del mejor ajuste hasta ahora, con un trozo sorteado de nuevo: el residuo es %2.</translation>
    </message>
    <message>
        <source>A linear program gives a quadratic that bends the wrong way, with the eigenvalue %1, so a cut along its eigenvector forbids that.</source>
        <translation>Un programa lineal da una cuadrática que se curva al revés, con el valor propio %1, así que un corte según su vector propio lo prohíbe.</translation>
    </message>
    <message>
        <source>A linear program finds no better fit, so this descent ends at the residual %1.</source>
        <translation>Un programa lineal no halla un ajuste mejor, así que este descenso acaba con el residuo %1.</translation>
    </message>
    <message>
        <source>A linear program lowers the residual from %1 to %2, and the fit now touches %3 of the samples.</source>
        <translation>Un programa lineal baja el residuo de %1 a %2, y el ajuste toca ahora %3 de las muestras.</translation>
    </message>
    <message>
        <source>The best fit is highest at %1, with the value %2: a guess and no bound, because between samples the function may rise above the fit.</source>
        <translation>El mejor ajuste tiene su máximo en %1, con el valor %2: es una conjetura y no una cota, pues entre las muestras la función puede superar al ajuste.</translation>
    </message>
    <message>
        <source>The best fit is lowest at %1, with the value %2: a guess and no bound, because between samples the function may dip below the fit.</source>
        <translation>El mejor ajuste tiene su mínimo en %1, con el valor %2: es una conjetura y no una cota, pues entre las muestras la función puede bajar del ajuste.</translation>
    </message>
    <message>
        <source>For comparison, a local solve from the best sample finds no feasible point.</source>
        <translation>Para comparar: una búsqueda local desde la mejor muestra no halla ningún punto factible.</translation>
    </message>
    <message>
        <source>A local solve from the fit&apos;s guess finds no feasible point.</source>
        <translation>Una búsqueda local desde la conjetura del ajuste no halla ningún punto factible.</translation>
    </message>
    <message>
        <source>A local solve from the fit&apos;s guess reaches %1, with the value %2.</source>
        <translation>Una búsqueda local desde la conjetura del ajuste llega a %1, con el valor %2.</translation>
    </message>
    <message>
        <source>The start lies outside the bounds, so begin at %1, the nearest point inside.</source>
        <translation>El inicio queda fuera de las cotas, así que se parte de %1, el punto más cercano dentro de ellas.</translation>
    </message>
    <message>
        <source>A function is undefined at the start, so begin at %1, where none is.</source>
        <translation>Una función no está definida en el inicio, así que se parte de %1, donde todas lo están.</translation>
    </message>
    <message>
        <source>Start at %1, where the objective is %2 and a constraint is broken by %3.</source>
        <translation>Se parte de %1, donde el objetivo vale %2 y una restricción se viola en %3.</translation>
    </message>
    <message>
        <source>Start at %1, a feasible point where the objective is %2.</source>
        <translation>Se parte de %1, un punto factible donde el objetivo vale %2.</translation>
    </message>
    <message>
        <source>A barrier needs a start strictly inside, so first move to %1.</source>
        <translation>Una barrera necesita un inicio estrictamente interior, así que primero se va a %1.</translation>
    </message>
    <message>
        <source>This method keeps to feasible points, so first move to %1.</source>
        <translation>Este método no sale de la región factible, así que primero se va a %1.</translation>
    </message>
    <message>
        <source>With %1 = %2 the function falls without end, so stay at %3.</source>
        <translation>Con %1 = %2 la función baja sin fin, así que se sigue en %3.</translation>
    </message>
    <message>
        <source>With %1 = %2, Newton&apos;s method stops at %3, short of a minimum.</source>
        <translation>Con %1 = %2, el método de Newton se detiene en %3, sin llegar a un mínimo.</translation>
    </message>
    <message>
        <source>The Hessian&apos;s condition number is %1.</source>
        <translation>El número de condición de la hessiana es %1.</translation>
    </message>
    <message>
        <source>The linearised constraints cannot all be met in the trust region.</source>
        <translation>En la región de confianza no se pueden cumplir todas las restricciones linealizadas.</translation>
    </message>
    <message>
        <source>The linear program proposes %1, which is no better by the merit function: stay, and halve the trust region.</source>
        <translation>El programa lineal propone %1, que no mejora la función de mérito: no se avanza, y la región de confianza se reduce a la mitad.</translation>
    </message>
    <message>
        <source>The linear program leads to %1, and the merit function falls by %2 times what it promised.</source>
        <translation>El programa lineal lleva a %1, y la función de mérito baja %2 veces lo prometido.</translation>
    </message>
    <message>
        <source>The linearised constraints conflict, so the program may break them at a price.</source>
        <translation>Las restricciones linealizadas son incompatibles, así que el programa puede violarlas pagando un precio.</translation>
    </message>
    <message>
        <source>The quadratic program proposes %1, and a correction for the constraints&apos; curvature bends the step to %2.</source>
        <translation>El programa cuadrático propone %1, y una corrección por la curvatura de las restricciones desvía el paso a %2.</translation>
    </message>
    <message>
        <source>The quadratic program proposes %1, which is too far for the merit function: take %2 of the step, to %3.</source>
        <translation>El programa cuadrático propone %1, demasiado lejos para la función de mérito: se da %2 del paso, hasta %3.</translation>
    </message>
    <message>
        <source>The quadratic program leads to %1, and the merit function accepts the whole step.</source>
        <translation>El programa cuadrático lleva a %1, y la función de mérito acepta el paso completo.</translation>
    </message>
    <message>
        <source>Release %1 from its bound.</source>
        <translation>Se libera %1 de su cota.</translation>
    </message>
    <message>
        <source>A longer step was worse.</source>
        <translation>Un paso más largo era peor.</translation>
    </message>
    <message>
        <source>A longer step could not return to the constraints.</source>
        <translation>Un paso más largo no pudo volver a las restricciones.</translation>
    </message>
    <message>
        <source>Step along the tangent to %1, then return to the constraints at %2 by Newton&apos;s method.</source>
        <translation>Se avanza por la tangente hasta %1, y el método de Newton devuelve a las restricciones, en %2.</translation>
    </message>
    <message>
        <source>Move downhill until %1 reaches its bound, at %2.</source>
        <translation>Se desciende hasta que %1 alcanza su cota, en %2.</translation>
    </message>
    <message>
        <source>The reduced gradient has length %1: move downhill to %2.</source>
        <translation>El gradiente reducido mide %1: se desciende hasta %2.</translation>
    </message>
    <message>
        <source>Change the basis: %1 is at its bound and leaves, and %2 enters.</source>
        <translation>Cambio de base: %1 está en su cota y sale, y entra %2.</translation>
    </message>
    <message>
        <source>Change the basis: the constraints hardly depend on %1 here, so %2 replaces it.</source>
        <translation>Cambio de base: aquí las restricciones apenas dependen de %1, así que la sustituye %2.</translation>
    </message>
    <message>
        <source>Change the basis: %2 is off its bound and enters, which frees %1.</source>
        <translation>Cambio de base: %2 no está en su cota y entra, lo que libera %1.</translation>
    </message>
    <message>
        <source>No step works with this basis, so try %2 in place of %1.</source>
        <translation>Con esta base no sirve ningún paso, así que se prueba %2 en lugar de %1.</translation>
    </message>
    <message>
        <source>The linearised constraints conflict, so they are loosened.</source>
        <translation>Las restricciones linealizadas son incompatibles, así que se aflojan.</translation>
    </message>
    <message>
        <source>Minimising on the linearised constraints leads to %1, which breaks the true ones by %2.</source>
        <translation>Minimizar sobre las restricciones linealizadas lleva a %1, que viola las verdaderas en %2.</translation>
    </message>
    <message>
        <source>Curvature shows a way to better points: start again from %1.</source>
        <translation>La curvatura señala un camino a puntos mejores: se vuelve a empezar desde %1.</translation>
    </message>
    <message>
        <source>No step leads towards the constraints from here: start again from %1.</source>
        <translation>Desde aquí ningún paso acerca a las restricciones: se vuelve a empezar desde %1.</translation>
    </message>
    <message>
        <source>With r = %1 the minimum is at %2, with a breach of %3.</source>
        <translation>Con r = %1 el mínimo está en %2, con una violación de %3.</translation>
    </message>
    <message>
        <source>With w = %1 the minimum is at %2, with a breach of %3: w is too small.</source>
        <translation>Con w = %1 el mínimo está en %2, con una violación de %3: w es demasiado pequeño.</translation>
    </message>
    <message>
        <source>With w = %1 the minimum is at %2, which is feasible: the penalty is exact.</source>
        <translation>Con w = %1 el mínimo está en %2, que es factible: la penalización es exacta.</translation>
    </message>
    <message>
        <source>With r = %1 the minimum is at %2.</source>
        <translation>Con r = %1 el mínimo está en %2.</translation>
    </message>
    <message>
        <source>With r = %1 the minimum is at %2, and its breach of %3 moves the multipliers to %4.</source>
        <translation>Con r = %1 el mínimo está en %2, y su violación de %3 lleva los multiplicadores a %4.</translation>
    </message>
    <message>
        <source>With r = %1 the minimum behind the barrier is at %2.</source>
        <translation>Con r = %1 el mínimo tras la barrera está en %2.</translation>
    </message>
    <message>
        <source>A function is undefined here.</source>
        <translation>Aquí hay una función que no está definida.</translation>
    </message>
    <message>
        <source>This point is infeasible, so it is no KKT point.</source>
        <translation>Este punto no es factible, así que no es un punto KKT.</translation>
    </message>
    <message>
        <source>A function is not smooth here, so the KKT conditions prove nothing.</source>
        <translation>Aquí hay una función no diferenciable, así que las condiciones KKT no demuestran nada.</translation>
    </message>
    <message>
        <source>This is no KKT point: a feasible direction improves the objective.</source>
        <translation>No es un punto KKT: una dirección factible mejora el objetivo.</translation>
    </message>
    <message>
        <source>This is no KKT point: a multiplier has the wrong sign, so leaving its constraint improves the objective.</source>
        <translation>No es un punto KKT: un multiplicador tiene el signo contrario, así que alejarse de su restricción mejora el objetivo.</translation>
    </message>
    <message>
        <source>The constraint qualification fails: the active gradients are dependent and no multipliers exist, yet the point may be optimal.</source>
        <translation>Falla la cualificación de restricciones: los gradientes activos son dependientes y no existen multiplicadores, pero el punto puede ser óptimo.</translation>
    </message>
    <message>
        <source>This KKT point is a saddle: the objective improves along a feasible curve.</source>
        <translation>Este punto KKT es de silla: el objetivo mejora a lo largo de una curva factible.</translation>
    </message>
    <message>
        <source>This is a KKT point, but second derivatives cannot tell whether it is optimal.</source>
        <translation>Es un punto KKT, pero las segundas derivadas no deciden si es óptimo.</translation>
    </message>
    <message>
        <source>This KKT point is a local maximum, the opposite of what is sought.</source>
        <translation>Este punto KKT es un máximo local, lo contrario de lo que se busca.</translation>
    </message>
    <message>
        <source>This KKT point is a local minimum, the opposite of what is sought.</source>
        <translation>Este punto KKT es un mínimo local, lo contrario de lo que se busca.</translation>
    </message>
    <message>
        <source>This KKT point is a strict local minimum. It need not be global.</source>
        <translation>Este punto KKT es un mínimo local estricto. Puede no ser global.</translation>
    </message>
    <message>
        <source>This KKT point is a strict local maximum. It need not be global.</source>
        <translation>Este punto KKT es un máximo local estricto. Puede no ser global.</translation>
    </message>
    <message>
        <source>The active gradients are dependent, so the multipliers may not be unique.</source>
        <translation>Los gradientes activos son dependientes, así que los multiplicadores pueden no ser únicos.</translation>
    </message>
    <message>
        <source>the slack of %1</source>
        <translation>la holgura de %1</translation>
    </message>
    <message>
        <source>%1 other ranges</source>
        <translation>otros %1 rangos</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>the whole range of %1</source>
        <translation>todo el rango de %1</translation>
    </message>
    <message>
        <source>bilinear</source>
        <translation>bilineal</translation>
    </message>
    <message>
        <source>trilinear</source>
        <translation>trilineal</translation>
    </message>
    <message>
        <source>fractional</source>
        <translation>fraccionario</translation>
    </message>
    <message>
        <source>fractional trilinear</source>
        <translation>trilineal fraccionario</translation>
    </message>
    <message>
        <source>convex</source>
        <translation>convexo</translation>
    </message>
    <message>
        <source>concave</source>
        <translation>cóncavo</translation>
    </message>
    <message>
        <source>general</source>
        <translation>general</translation>
    </message>
    <message>
        <source>The boxes are down to 1/%1 of the first one&apos;s width, and %2 are open: around an optimum, flat bounds are too low to close them.</source>
        <translation>Las cajas miden ya 1/%1 de la anchura de la primera, y las abiertas suman %2: cerca de un óptimo, las cotas planas son demasiado bajas para cerrarlas.</translation>
    </message>
    <message>
        <source>The auxiliary variable %1 stands for %2, which lies in %3.</source>
        <translation>La variable auxiliar %1 representa %2, que está en %3.</translation>
    </message>
    <message>
        <source>The model is linear, so it is in standard form.</source>
        <translation>El modelo es lineal, así que ya está en forma estándar.</translation>
    </message>
    <message>
        <source>This is the standard form: the objective, %1, and the constraints are linear, and only the definitions need estimators.</source>
        <translation>Esta es la forma estándar: el objetivo, %1, y las restricciones son lineales, y solo las definiciones necesitan estimadores.</translation>
    </message>
    <message>
        <source>Bounds pass from the constraints down to the operands, and narrow %1.</source>
        <translation>Las cotas bajan de las restricciones a los operandos, y estrechan %1.</translation>
    </message>
    <message>
        <source>Bounds pass from the variables up the expression, and narrow %1.</source>
        <translation>Las cotas suben por la expresión desde las variables, y estrechan %1.</translation>
    </message>
    <message>
        <source>The LP that pushes %1 finds no point left at all.</source>
        <translation>El PL que empuja %1 no encuentra ya ningún punto.</translation>
    </message>
    <message>
        <source>An LP maximises %1 and reaches its bound, %2, which stays.</source>
        <translation>Un PL maximiza %1 y alcanza su cota, %2, que no cambia.</translation>
    </message>
    <message>
        <source>An LP minimises %1 and reaches its bound, %2, which stays.</source>
        <translation>Un PL minimiza %1 y alcanza su cota, %2, que no cambia.</translation>
    </message>
    <message>
        <source>An LP maximises %1 and gets no further than %2, so the bound falls from %3.</source>
        <translation>Un PL maximiza %1 y no pasa de %2, así que la cota baja desde %3.</translation>
    </message>
    <message>
        <source>An LP minimises %1 and gets no further than %2, so the bound rises from %3.</source>
        <translation>Un PL minimiza %1 y no baja de %2, así que la cota sube desde %3.</translation>
    </message>
    <message>
        <source>Test %1 probes %2 = %3, where the relaxation has no solution and so no line.</source>
        <translation>La prueba %1 sondea %2 = %3, donde la relajación no tiene solución y, por tanto, no da recta.</translation>
    </message>
    <message>
        <source>Test %1 probes %2 = %3, where the relaxation gives %4: that removes nothing.</source>
        <translation>La prueba %1 sondea %2 = %3, donde la relajación da %4: eso no elimina nada.</translation>
    </message>
    <message>
        <source>Test %1: %2 sits at its bound, %3, with multiplier %4. That line meets the best value, %5, and removes %6.</source>
        <translation>Prueba %1: %2 está en su cota, %3, con multiplicador %4. Esa recta corta al mejor valor, %5, y elimina %6.</translation>
    </message>
    <message>
        <source>Test %1 probes %2 = %3 and gets %4, with multiplier %5. That line meets the best value, %6, and removes %7.</source>
        <translation>La prueba %1 sondea %2 = %3 y obtiene %4, con multiplicador %5. Esa recta corta al mejor valor, %6, y elimina %7.</translation>
    </message>
    <message>
        <source>Each unit of slack in %1 costs its multiplier, %2, so a cut allows it %3 at most: with more, %4 cannot be beaten.</source>
        <translation>Cada unidad de holgura en %1 cuesta su multiplicador, %2, así que un corte le permite %3 como mucho: con más, no se puede mejorar %4.</translation>
    </message>
    <message>
        <source>No plane of this kind holds on the box.</source>
        <translation>Ningún plano de este tipo es válido en la caja.</translation>
    </message>
    <message>
        <source>Natural planes replace a factor by its interval, as in %1.</source>
        <translation>Los planos naturales sustituyen un factor por su intervalo, como en %1.</translation>
    </message>
    <message>
        <source>Mean-value planes leave two corners with interval slopes, as in %1.</source>
        <translation>Los planos del valor medio salen de dos esquinas con pendientes de intervalo, como en %1.</translation>
    </message>
    <message>
        <source>Every term is linear, and stays as it is.</source>
        <translation>Todos los términos son lineales, y quedan como están.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 de tipo %2</translation>
    </message>
    <message>
        <source>The nonlinear terms are sorted by kind, each with its own estimator: %1.</source>
        <translation>Los términos no lineales se clasifican, y cada tipo tiene su estimador: %1.</translation>
    </message>
    <message>
        <source>term %1</source>
        <translation>el término %1</translation>
    </message>
    <message>
        <source>The interval Hessian proves %1 concave on this box, so α = 0.</source>
        <translation>La hessiana de intervalos demuestra que %1 es cóncavo en esta caja, así que α = 0.</translation>
    </message>
    <message>
        <source>The interval Hessian proves %1 convex on this box, so α = 0.</source>
        <translation>La hessiana de intervalos demuestra que %1 es convexo en esta caja, así que α = 0.</translation>
    </message>
    <message>
        <source>By its interval Hessian, an α of up to %1 makes %2 concave, and raises it by at most %3.</source>
        <translation>Según su hessiana de intervalos, un α de hasta %1 hace cóncavo %2, y lo sube %3 como mucho.</translation>
    </message>
    <message>
        <source>By its interval Hessian, an α of up to %1 makes %2 convex, and lowers it by at most %3.</source>
        <translation>Según su hessiana de intervalos, un α de hasta %1 hace convexo %2, y lo baja %3 como mucho.</translation>
    </message>
    <message>
        <source>its largest error</source>
        <translation>su mayor error</translation>
    </message>
    <message>
        <source>the sum of its errors</source>
        <translation>la suma de sus errores</translation>
    </message>
    <message>
        <source>its errors, weighed by coefficients</source>
        <translation>sus errores, ponderados por los coeficientes</translation>
    </message>
    <message>
        <source>its errors, weighed by dual values</source>
        <translation>sus errores, ponderados por los valores duales</translation>
    </message>
    <message>
        <source>its errors, weighed by the range left</source>
        <translation>sus errores, ponderados por el rango restante</translation>
    </message>
    <message>
        <source>its errors, weighed by how often it appears</source>
        <translation>sus errores, ponderados por las veces que aparece</translation>
    </message>
    <message>
        <source>The model is linear, so it needs no products.</source>
        <translation>El modelo es lineal, así que no necesita productos.</translation>
    </message>
    <message>
        <source>Bound factors are never negative, and nor are their %1 products of degree %2. Each monomial becomes a variable, %3 in all.</source>
        <translation>Los factores de cota nunca son negativos, ni tampoco sus %1 productos de grado %2. Cada monomio pasa a ser una variable, %3 en total.</translation>
    </message>
    <message>
        <source>J-sets take only the products of bound factors that lead to the model&apos;s own monomials: %1 of %2, with %3 of %4 RLT variables.</source>
        <translation>Los J-conjuntos toman solo los productos de factores de cota que llevan a monomios del modelo: %1 de %2, con %3 de %4 variables RLT.</translation>
    </message>
    <message>
        <source>Bound factors are multiplied.</source>
        <translation>Se multiplican los factores de cota.</translation>
    </message>
    <message>
        <source>The product %1 becomes the linear row %2.</source>
        <translation>El producto %1 se convierte en la fila lineal %2.</translation>
    </message>
    <message>
        <source>The LP&apos;s matrix of products has the eigenvalue %1, which no true point has. Its eigenvector gives a cut.</source>
        <translation>La matriz de productos del PL tiene el valor propio %1, imposible en un punto verdadero. Su vector propio da un corte.</translation>
    </message>
    <message>
        <source>The LP&apos;s matrix of products has the eigenvalue %1, which no true point has. Its eigenvector cuts that point off, but the bound stays at %2.</source>
        <translation>La matriz de productos del PL tiene el valor propio %1, imposible en un punto verdadero. Su vector propio corta ese punto, pero la cota sigue en %2.</translation>
    </message>
    <message>
        <source>The LP&apos;s matrix of products has the eigenvalue %1, which no true point has. Cuts from its eigenvectors move the bound from %2 to %3.</source>
        <translation>La matriz de productos del PL tiene el valor propio %1, imposible en un punto verdadero. Los cortes de sus vectores propios llevan la cota de %2 a %3.</translation>
    </message>
    <message>
        <source>The dual simplex method stops at pivot %1. Its point is not yet feasible, but its multipliers prove a bound.</source>
        <translation>El símplex dual se detiene en el pivote %1. Su punto aún no es factible, pero sus multiplicadores demuestran una cota.</translation>
    </message>
    <message>
        <source>The LP&apos;s point keeps every identity.</source>
        <translation>El punto del PL cumple todas las identidades.</translation>
    </message>
    <message>
        <source>The LP&apos;s point is no true one: at worst, it has %1 = %2 where %3 = %4.</source>
        <translation>El punto del PL no es verdadero: en el peor caso tiene %1 = %2, cuando %3 = %4.</translation>
    </message>
    <message>
        <source>Each variable is scored by %1, and %2 leads with %3.</source>
        <translation>Cada variable se puntúa por %1, y gana %2 con %3.</translation>
    </message>
    <message>
        <source>The run stops because %1: the optimum lies between the bound, %2, and the best value found, %3.</source>
        <translation>La ejecución se detiene porque %1: el óptimo está entre la cota, %2, y el mejor valor hallado, %3.</translation>
    </message>
    <message>
        <source>The run stops because %1: the best value found is %2, with no bound.</source>
        <translation>La ejecución se detiene porque %1: el mejor valor hallado es %2, y no hay cota.</translation>
    </message>
    <message>
        <source>The run stops because %1: the bound is %2, and no feasible point was found.</source>
        <translation>La ejecución se detiene porque %1: la cota es %2, y no se halló ningún punto factible.</translation>
    </message>
    <message>
        <source>The run stops because %1, with no feasible point and no bound.</source>
        <translation>La ejecución se detiene porque %1, sin punto factible y sin cota.</translation>
    </message>
    <message>
        <source>No node is left open, which proves that the global maximum is %1, at %2.</source>
        <translation>No queda ningún nodo abierto, lo que demuestra que el máximo global es %1, en %2.</translation>
    </message>
    <message>
        <source>No node is left open, which proves that the global minimum is %1, at %2.</source>
        <translation>No queda ningún nodo abierto, lo que demuestra que el mínimo global es %1, en %2.</translation>
    </message>
    <message>
        <source>No box holds a feasible point, which proves that the model is infeasible.</source>
        <translation>Ninguna caja contiene un punto factible, lo que demuestra que el modelo es infactible.</translation>
    </message>
    <message>
        <source>The model is unbounded: whatever value is asked for, some feasible point beats it.</source>
        <translation>El modelo no está acotado: sea cual sea el valor que se pida, algún punto factible lo mejora.</translation>
    </message>
    <message>
        <source>The run ends at %1 with the value %2, which need not be the global optimum.</source>
        <translation>La ejecución acaba en %1 con el valor %2, que puede no ser el óptimo global.</translation>
    </message>
    <message>
        <source>The method fails: %1.</source>
        <translation>El método falla: %1.</translation>
    </message>
    <message>
        <source>The model is convex as it stands, so nothing needs fixing.</source>
        <translation>El modelo ya es convexo, así que no hay nada que fijar.</translation>
    </message>
    <message>
        <source>With %1 fixed the model is convex, so the search is over %1 alone.</source>
        <translation>Al fijar %1 el modelo es convexo, así que solo se busca sobre %1.</translation>
    </message>
    <message>
        <source>New variables stand for %1, so that with %2 fixed the model is convex.</source>
        <translation>Nuevas variables representan %1, de modo que al fijar %2 el modelo es convexo.</translation>
    </message>
    <message>
        <source>Primal problem %1 is infeasible: its least breach, %2 at %3, gives multipliers for a feasibility cut.</source>
        <translation>El problema primal %1 es infactible: su menor violación, %2 en %3, da multiplicadores para un corte de factibilidad.</translation>
    </message>
    <message>
        <source>Primal problem %1 gives %2 at %3, and its Lagrangian has no connected variable.</source>
        <translation>El problema primal %1 da %2 en %3, y su lagrangiano no tiene ninguna variable conectada.</translation>
    </message>
    <message>
        <source>Primal problem %1 gives %2 at %3, and its Lagrangian is connected to %4.</source>
        <translation>El problema primal %1 da %2 en %3, y su lagrangiano está conectado con %4.</translation>
    </message>
    <message>
        <source>The constraints are linear, and so is the estimator.</source>
        <translation>Las restricciones son lineales, y el estimador también.</translation>
    </message>
    <message>
        <source>The constraints are linear, and the objective bends only in %1.</source>
        <translation>Las restricciones son lineales, y el objetivo solo se curva en %1.</translation>
    </message>
    <message>
        <source>The reformulated problem is convex: it has no concave term.</source>
        <translation>El problema reformulado es convexo: no tiene ningún término cóncavo.</translation>
    </message>
    <message>
        <source>The reformulated problem is convex but for the concave %1.</source>
        <translation>El problema reformulado es convexo, salvo por su parte cóncava: %1.</translation>
    </message>
    <message>
        <source>On node %1, secants give the linear overestimator %2.</source>
        <translation>En el nodo %1, las secantes dan el sobrestimador lineal %2.</translation>
    </message>
    <message>
        <source>On node %1, secants give the linear underestimator %2.</source>
        <translation>En el nodo %1, las secantes dan el subestimador lineal %2.</translation>
    </message>
    <message>
        <source>On node %1, a secant replaces each concave term, which gives a convex problem.</source>
        <translation>En el nodo %1, una secante sustituye a cada término cóncavo, y queda un problema convexo.</translation>
    </message>
    <message>
        <source>On node %1, a secant replaces each concave term, and the convex problem is asked to reach %2.</source>
        <translation>En el nodo %1, una secante sustituye a cada término cóncavo, y al problema convexo se le exige llegar a %2.</translation>
    </message>
    <message>
        <source>A local solver finds no point for the main problem of node %1, which proves nothing.</source>
        <translation>Un método local no halla ningún punto para el problema principal del nodo %1, lo que no demuestra nada.</translation>
    </message>
    <message>
        <source>The main problem shrinks every chord to nothing at %1, a feasible point.</source>
        <translation>El problema principal reduce todas las cuerdas a un punto en %1, que es factible.</translation>
    </message>
    <message>
        <source>The main problem stops at %1, which is feasible only with a chord over %2.</source>
        <translation>El problema principal se detiene en %1, que solo es factible con una cuerda en %2.</translation>
    </message>
    <message>
        <source>The main problem stops at %1, which is feasible only with chords under %2 terms.</source>
        <translation>El problema principal se detiene en %1, que solo es factible con cuerdas bajo %2 términos.</translation>
    </message>
    <message>
        <source>The edge of %1 passes through the incumbent, parallel to the secant of %2, and meets the curve again at %3 = %4.</source>
        <translation>El borde de %1 pasa por el mejor punto, paralelo a la secante de %2, y vuelve a cortar la curva en %3 = %4.</translation>
    </message>
    <message>
        <source>A line through the incumbent, parallel to the secant of %1, meets the curve again at %2 = %3.</source>
        <translation>Una recta por el mejor punto, paralela a la secante de %1, vuelve a cortar la curva en %2 = %3.</translation>
    </message>
    <message>
        <source>Vertex %1 is %2, where the estimator is %3: no later vertex can beat the best so far.</source>
        <translation>El vértice %1 es %2, donde el estimador vale %3: ningún vértice posterior puede superar al mejor hasta ahora.</translation>
    </message>
    <message>
        <source>Vertex %1 is %2, where the estimator is %3, but it is not an integer point.</source>
        <translation>El vértice %1 es %2, donde el estimador vale %3, pero no es un punto entero.</translation>
    </message>
    <message>
        <source>Vertex %1 is %2, where the estimator is %3 and the objective %4.</source>
        <translation>El vértice %1 es %2, donde el estimador vale %3 y el objetivo, %4.</translation>
    </message>
    <message>
        <source>Tuy&apos;s cut %1 removes the corner at %2, in which nothing beats %3.</source>
        <translation>El corte de Tuy %1 elimina la esquina de %2, en la que nada mejora %3.</translation>
    </message>
    <message>
        <source>Balas&apos;s cut %1 removes the corner at %2, which lies in a ball with no integer point inside.</source>
        <translation>El corte de Balas %1 elimina la esquina de %2, contenida en una bola sin puntos enteros en su interior.</translation>
    </message>
    <message>
        <source>Gomory&apos;s cut %1 removes the corner at %2, because %3 must be a whole number.</source>
        <translation>El corte de Gomory %1 elimina la esquina de %2, porque %3 debe ser un número entero.</translation>
    </message>
    <message>
        <source>The customers need %1 in all, but the factories can make only %2.</source>
        <translation>Los clientes necesitan %1 en total, pero las fábricas solo pueden producir %2.</translation>
    </message>
    <message>
        <source>The model is a network of %1 factories and %2 customers, who need %3 in all.</source>
        <translation>El modelo es una red de %1 fábricas y %2 clientes, que necesitan %3 en total.</translation>
    </message>
    <message>
        <source>With %1 at its most, production costs %2 and transport %3, which makes %4.</source>
        <translation>Con %1 al máximo, la producción cuesta %2 y el transporte %3, que suman %4.</translation>
    </message>
    <message>
        <source>Node %1 closes: its bound equals the best value found, %2, so it holds nothing better.</source>
        <translation>El nodo %1 se cierra: su cota iguala el mejor valor hallado, %2, así que no contiene nada mejor.</translation>
    </message>
    <message>
        <source>Node %1 closes: its bound, %2, is within the tolerance of the best value found, %3.</source>
        <translation>El nodo %1 se cierra: su cota, %2, iguala dentro de la tolerancia el mejor valor hallado, %3.</translation>
    </message>
    <message>
        <source>Node %1 closes: its bound, %2, is below the best value found, %3.</source>
        <translation>El nodo %1 se cierra: su cota, %2, queda por debajo del mejor valor hallado, %3.</translation>
    </message>
    <message>
        <source>Node %1 closes: its bound, %2, is above the best value found, %3.</source>
        <translation>El nodo %1 se cierra: su cota, %2, queda por encima del mejor valor hallado, %3.</translation>
    </message>
    <message>
        <source>The search for the maximum starts from one box, with %1.</source>
        <translation>La búsqueda del máximo parte de una sola caja, con %1.</translation>
    </message>
    <message>
        <source>The search for the minimum starts from one box, with %1.</source>
        <translation>La búsqueda del mínimo parte de una sola caja, con %1.</translation>
    </message>
    <message>
        <source>Node %1, the root, holds the whole problem.</source>
        <translation>El nodo %1, la raíz, contiene todo el problema.</translation>
    </message>
    <message>
        <source>Node %1 is next: it is the only one still open.</source>
        <translation>Sigue el nodo %1: es el único que queda abierto.</translation>
    </message>
    <message>
        <source>Node %1 is next: the search goes deeper before it goes back.</source>
        <translation>Sigue el nodo %1: la búsqueda profundiza antes de retroceder.</translation>
    </message>
    <message>
        <source>Node %1 is next: of the %2 open nodes, it has waited longest.</source>
        <translation>Sigue el nodo %1: de los %2 nodos abiertos, es el que más ha esperado.</translation>
    </message>
    <message>
        <source>Node %1 is next: it has no finite bound yet.</source>
        <translation>Sigue el nodo %1: aún no tiene cota finita.</translation>
    </message>
    <message>
        <source>Node %1 is next: of the %2 open nodes, none has a higher bound than its %3.</source>
        <translation>Sigue el nodo %1: de los %2 nodos abiertos, ninguno tiene una cota mayor que la suya, %3.</translation>
    </message>
    <message>
        <source>Node %1 is next: of the %2 open nodes, none has a lower bound than its %3.</source>
        <translation>Sigue el nodo %1: de los %2 nodos abiertos, ninguno tiene una cota menor que la suya, %3.</translation>
    </message>
    <message>
        <source>In node %1, interval arithmetic on the constraints narrows %2.</source>
        <translation>En el nodo %1, la aritmética de intervalos sobre las restricciones estrecha %2.</translation>
    </message>
    <message>
        <source>In node %1, only points that can beat %2 matter, which narrows %3.</source>
        <translation>En el nodo %1, solo importan los puntos que puedan mejorar %2, lo que estrecha %3.</translation>
    </message>
    <message>
        <source>In node %1, pushing each variable as far as the relaxation allows narrows %2.</source>
        <translation>En el nodo %1, llevar cada variable hasta donde permite la relajación estrecha %2.</translation>
    </message>
    <message>
        <source>In node %1, the relaxation&apos;s multipliers show where %2 cannot be beaten, which narrows %3.</source>
        <translation>En el nodo %1, los multiplicadores de la relajación indican dónde no se puede mejorar %2, lo que estrecha %3.</translation>
    </message>
    <message>
        <source>In node %1, the Lagrangian shows where %2 cannot be beaten, which narrows %3.</source>
        <translation>En el nodo %1, el lagrangiano indica dónde no se puede mejorar %2, lo que estrecha %3.</translation>
    </message>
    <message>
        <source>In node %1, the lines that bound the region narrow %2.</source>
        <translation>En el nodo %1, las rectas que limitan la región estrechan %2.</translation>
    </message>
    <message>
        <source>In node %1, monotone functions at the corners of the box narrow %2.</source>
        <translation>En el nodo %1, las funciones monótonas en las esquinas de la caja estrechan %2.</translation>
    </message>
    <message>
        <source>In node %1, the objective only improves towards one face of the box, which fixes %2.</source>
        <translation>En el nodo %1, el objetivo solo mejora hacia una cara de la caja, lo que fija %2.</translation>
    </message>
    <message>
        <source>%1 (the first of %2 such terms)</source>
        <translation>%1 (el primero de %2 semejantes)</translation>
    </message>
    <message>
        <source>The term %1 has one variable, so it gets the exact envelope of its whole curve.</source>
        <translation>El término %1 tiene una sola variable, así que recibe la envolvente exacta de toda su curva.</translation>
    </message>
    <message>
        <source>The quadratic %1 bends only one way, so it is also written as a sum of squares.</source>
        <translation>La cuadrática %1 se curva en un solo sentido, así que se escribe también como suma de cuadrados.</translation>
    </message>
    <message>
        <source>The term %1 is a product in a second way, which gives it a second set of planes.</source>
        <translation>El término %1 es un producto también de otra forma, lo que le da un segundo juego de planos.</translation>
    </message>
    <message>
        <source>The model implies further rows that tie its products together, %1 in all, and the relaxation takes them.</source>
        <translation>El modelo implica más filas que ligan sus productos, %1 en total, y la relajación las incluye.</translation>
    </message>
    <message>
        <source>In node %1, new tangents, %2 in all, cut off relaxed solutions that lie beyond a curve.</source>
        <translation>En el nodo %1, nuevas tangentes, %2 en total, cortan soluciones relajadas que rebasan una curva.</translation>
    </message>
    <message>
        <source>In node %1, products of a row and a bound, %2 in all, cut off relaxed solutions that break them.</source>
        <translation>En el nodo %1, productos de una fila por una cota, %2 en total, cortan soluciones relajadas que los violan.</translation>
    </message>
    <message>
        <source>In node %1, squares that a relaxed solution would make negative, %2 in all, become cuts.</source>
        <translation>En el nodo %1, los cuadrados que una solución relajada haría negativos, %2 en total, pasan a ser cortes.</translation>
    </message>
    <message>
        <source>The relaxation of node %1 gives no finite bound.</source>
        <translation>La relajación del nodo %1 no da una cota finita.</translation>
    </message>
    <message>
        <source>No feasible point of node %1 is above %2.</source>
        <translation>Ningún punto factible del nodo %1 vale más de %2.</translation>
    </message>
    <message>
        <source>No feasible point of node %1 is below %2.</source>
        <translation>Ningún punto factible del nodo %1 vale menos de %2.</translation>
    </message>
    <message>
        <source>The relaxation of node %1 is highest at %2, so nothing in this box is above %3.</source>
        <translation>La relajación del nodo %1 tiene su máximo en %2, así que nada en esta caja vale más de %3.</translation>
    </message>
    <message>
        <source>The relaxation of node %1 is lowest at %2, so nothing in this box is below %3.</source>
        <translation>La relajación del nodo %1 tiene su mínimo en %2, así que nada en esta caja vale menos de %3.</translation>
    </message>
    <message>
        <source>its value, %1, beats %2</source>
        <translation>su valor, %1, es mejor que %2</translation>
    </message>
    <message>
        <source>its value, %1, is the first to beat</source>
        <translation>su valor, %1, es el primero que hay que mejorar</translation>
    </message>
    <message>
        <source>The relaxed solution gives the feasible point %1: %2.</source>
        <translation>La solución relajada da el punto factible %1: %2.</translation>
    </message>
    <message>
        <source>A local search finds the feasible point %1: %2.</source>
        <translation>Una búsqueda local halla el punto factible %1: %2.</translation>
    </message>
    <message>
        <source>The starting point %1 is feasible: %2.</source>
        <translation>El punto inicial %1 es factible: %2.</translation>
    </message>
    <message>
        <source>A trial point in the box, %1, is feasible: %2.</source>
        <translation>Un punto de prueba de la caja, %1, es factible: %2.</translation>
    </message>
    <message>
        <source>Node %1 splits into %2, because %3 = %4 is not a whole number.</source>
        <translation>El nodo %1 se divide en %2, porque %3 = %4 no es un número entero.</translation>
    </message>
    <message>
        <source>Node %1 splits into %2, because %3 has the most of its range left.</source>
        <translation>El nodo %1 se divide en %2, porque el rango de %3 es el que menos se ha reducido.</translation>
    </message>
    <message>
        <source>Node %1 splits into %2, because the relaxation errs most in the terms with %3.</source>
        <translation>El nodo %1 se divide en %2, porque el mayor error de la relajación está en los términos con %3.</translation>
    </message>
    <message>
        <source>Node %1 splits into %2, because a trial showed that this improves the bound most.</source>
        <translation>El nodo %1 se divide en %2, porque un ensayo mostró que es lo que más mejora la cota.</translation>
    </message>
    <message>
        <source>Node %1 splits into %2, because estimators need a finite range.</source>
        <translation>El nodo %1 se divide en %2, porque los estimadores necesitan un rango finito.</translation>
    </message>
    <message>
        <source>Node %1 splits into %2, where a secant is furthest from its curve.</source>
        <translation>El nodo %1 se divide en %2, donde una secante más se aleja de su curva.</translation>
    </message>
    <message>
        <source>Node %1 splits into %2, which takes away a chord that it leant on.</source>
        <translation>El nodo %1 se divide en %2, lo que le quita una cuerda en la que se apoyaba.</translation>
    </message>
    <message>
        <source>Node %1 splits at the incumbent into %2.</source>
        <translation>El nodo %1 se divide por el mejor punto en %2.</translation>
    </message>
    <message>
        <source>Node %1 splits in three: the feasible side of the line (node %2), %3.</source>
        <translation>El nodo %1 se divide en tres: el lado factible de la recta (nodo %2), %3.</translation>
    </message>
    <message>
        <source>Node %1 splits into %2, because a connected variable is best at one of its bounds on each side.</source>
        <translation>El nodo %1 se divide en %2, porque a cada lado lo mejor para una variable conectada es una de sus cotas.</translation>
    </message>
    <message>
        <source>Node %1 splits into %2, at the best point found, where the estimators become exact.</source>
        <translation>El nodo %1 se divide en %2, por el mejor punto hallado, donde los estimadores se hacen exactos.</translation>
    </message>
    <message>
        <source>Node %1 splits into %2, because natural planes need %3 to keep its sign.</source>
        <translation>El nodo %1 se divide en %2, porque los planos naturales necesitan que %3 no cambie de signo.</translation>
    </message>
    <message>
        <source>Node %1 splits into %2, because a function has a pole, a jump or a kink there.</source>
        <translation>El nodo %1 se divide en %2, porque ahí una función tiene un polo, un salto o un pico.</translation>
    </message>
    <message>
        <source>Node %1 closes: tightening leaves no feasible point that beats the best value found, %2.</source>
        <translation>El nodo %1 se cierra: al estrecharlo no queda ningún punto factible que supere el mejor valor hallado, %2.</translation>
    </message>
    <message>
        <source>Node %1 closes: interval arithmetic shows that it holds no feasible point.</source>
        <translation>El nodo %1 se cierra: la aritmética de intervalos muestra que no contiene ningún punto factible.</translation>
    </message>
    <message>
        <source>Node %1 closes: interval arithmetic shows that %2 cannot hold in what the box and the other constraints leave.</source>
        <translation>El nodo %1 se cierra: la aritmética de intervalos muestra que no se puede cumplir %2 en lo que dejan la caja y las demás restricciones.</translation>
    </message>
    <message>
        <source>Node %1 closes: even its relaxation has no feasible point.</source>
        <translation>El nodo %1 se cierra: ni siquiera su relajación tiene un punto factible.</translation>
    </message>
    <message>
        <source>Node %1 closes: even its relaxation cannot meet %2.</source>
        <translation>El nodo %1 se cierra: ni siquiera su relajación puede cumplir %2.</translation>
    </message>
    <message>
        <source>Node %1 is too small to split in floating point, so its bound stays as it is.</source>
        <translation>El nodo %1 es demasiado pequeño para dividirlo en punto flotante, así que su cota queda como está.</translation>
    </message>
    <message>
        <source>Along a curve of feasible points from %1, the objective rises without end.</source>
        <translation>Por una curva de puntos factibles que sale de %1, el objetivo sube sin fin.</translation>
    </message>
    <message>
        <source>Along a curve of feasible points from %1, the objective falls without end.</source>
        <translation>Por una curva de puntos factibles que sale de %1, el objetivo baja sin fin.</translation>
    </message>
    <message>
        <source>%1 variables</source>
        <translation>%1 variables</translation>
    </message>
    <message>
        <source>%1 free</source>
        <translation>%1 libre</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>%1 ≤ %2 ≤ %3</source>
        <translation>%1 ≤ %2 ≤ %3</translation>
    </message>
    <message>
        <source>%1 ≥ %2</source>
        <translation>%1 ≥ %2</translation>
    </message>
    <message>
        <source>%1 ≤ %2</source>
        <translation>%1 ≤ %2</translation>
    </message>
    <message>
        <source>memory ran out</source>
        <translation>se agotó la memoria</translation>
    </message>
    <message>
        <source>the node limit was reached</source>
        <translation>se alcanzó el límite de nodos</translation>
    </message>
    <message>
        <source>the memory limit was reached</source>
        <translation>se alcanzó el límite de memoria</translation>
    </message>
    <message>
        <source>the boxes that are left are too small to split</source>
        <translation>las cajas que quedan son demasiado pequeñas para dividirlas</translation>
    </message>
    <message>
        <source>the option %1 cannot be &apos;%2&apos;</source>
        <translation>la opción %1 no puede ser «%2»</translation>
    </message>
    <message>
        <source>Its values are %1.</source>
        <translation>Sus valores son %1.</translation>
    </message>
    <message>
        <source>It takes a whole number from %1 to %2.</source>
        <translation>Admite un número entero de %1 a %2.</translation>
    </message>
    <message>
        <source>It takes a number from %1 to %2.</source>
        <translation>Admite un número de %1 a %2.</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>indefinido</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>it was interrupted</source>
        <translation>fue interrumpida</translation>
    </message>
    <message>
        <source>the time limit was reached</source>
        <translation>se alcanzó el límite de tiempo</translation>
    </message>
    <message>
        <source>It takes a number.</source>
        <translation>Admite un número.</translation>
    </message>
    <message>
        <source>It takes KEY=VALUE.</source>
        <translation>Admite CLAVE=VALOR.</translation>
    </message>
    <message>
        <source>It takes fast or textbook.</source>
        <translation>Admite fast o textbook.</translation>
    </message>
    <message>
        <source>It takes a step&apos;s number, last or all.</source>
        <translation>Admite el número de un paso, last o all.</translation>
    </message>
    <message>
        <source>It takes WIDTHxHEIGHT, each from %1 to %2.</source>
        <translation>Admite ANCHOxALTO, cada uno de %1 a %2.</translation>
    </message>
    <message>
        <source>The method; cota methods lists them</source>
        <translation>El método; cota methods los enumera</translation>
    </message>
    <message>
        <source>textbook (the default) or fast</source>
        <translation>textbook (por defecto) o fast</translation>
    </message>
    <message>
        <source>One of the method&apos;s options; may be repeated</source>
        <translation>Una opción del método; se puede repetir</translation>
    </message>
    <message>
        <source>The starting point</source>
        <translation>El punto inicial</translation>
    </message>
    <message>
        <source>The relative gap at which to stop</source>
        <translation>La brecha relativa con la que parar</translation>
    </message>
    <message>
        <source>Stop solving after so many seconds; 30 for an export</source>
        <translation>Parar tras tantos segundos; 30 al exportar</translation>
    </message>
    <message>
        <source>Stop solving after so many nodes</source>
        <translation>Parar tras tantos nodos</translation>
    </message>
    <message>
        <source>It takes a count.</source>
        <translation>Admite un entero mayor o igual que 0.</translation>
    </message>
    <message>
        <source>The seed of any random choice</source>
        <translation>La semilla de toda elección al azar</translation>
    </message>
    <message>
        <source>It takes a whole number.</source>
        <translation>Admite un número entero.</translation>
    </message>
    <message>
        <source>Open the lab with this estimator; may be repeated</source>
        <translation>Abrir el laboratorio con este estimador; se puede repetir</translation>
    </message>
    <message>
        <source>The lab&apos;s function: a constraint&apos;s number, or 0 for the objective</source>
        <translation>La función del laboratorio: el número de una restricción, o 0 para el objetivo</translation>
    </message>
    <message>
        <source>The lab&apos;s alpha</source>
        <translation>El alfa del laboratorio</translation>
    </message>
    <message>
        <source>It takes a number of 0 or more.</source>
        <translation>Admite un número mayor o igual que 0.</translation>
    </message>
    <message>
        <source>How many of McCormick&apos;s planes the lab draws</source>
        <translation>Cuántos planos de McCormick dibuja el laboratorio</translation>
    </message>
    <message>
        <source>Split the lab&apos;s box across this variable</source>
        <translation>Dividir la caja del laboratorio por esta variable</translation>
    </message>
    <message>
        <source>In the lab, only the side that a search would estimate</source>
        <translation>En el laboratorio, solo el lado que estimaría una búsqueda</translation>
    </message>
    <message>
        <source>A second run beside the first, such as sbb,preset=fast</source>
        <translation>Una segunda ejecución junto a la primera, como sbb,preset=fast</translation>
    </message>
    <message>
        <source>The step to show, from 0; all gives a PDF a page for each</source>
        <translation>El paso que se muestra, desde 0; all da un PDF con una página por paso</translation>
    </message>
    <message>
        <source>Draw to a .png, .svg, .pdf or .tex file and exit; needs no display</source>
        <translation>Dibujar en un archivo .png, .svg, .pdf o .tex y salir; no necesita pantalla</translation>
    </message>
    <message>
        <source>window (the default), or one view: region, estimator, tree, bounds</source>
        <translation>window (por defecto), o una vista: region, estimator, tree, bounds</translation>
    </message>
    <message>
        <source>In pixels; 1600x900 for an export</source>
        <translation>En píxeles; 1600x900 al exportar</translation>
    </message>
    <message>
        <source>Full screen, with only the views and the sentence</source>
        <translation>Pantalla completa, solo con las vistas y la frase</translation>
    </message>
    <message>
        <source>The dark theme</source>
        <translation>El tema oscuro</translation>
    </message>
    <message>
        <source>English or Spanish; the default is the system&apos;s language</source>
        <translation>Inglés o español; por defecto, el idioma del sistema</translation>
    </message>
    <message>
        <source>It takes en or es.</source>
        <translation>Admite «en» o «es».</translation>
    </message>
    <message>
        <source>This text</source>
        <translation>Este texto</translation>
    </message>
    <message>
        <source>The version</source>
        <translation>La versión</translation>
    </message>
    <message>
        <source>--%1 cannot be &apos;%2&apos;</source>
        <translation>--%1 no puede ser «%2»</translation>
    </message>
    <message>
        <source>cota-gui --help lists the flags.</source>
        <translation>cota-gui --help enumera las opciones.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a second file, and the window opens one</source>
        <translation>«%1» es un segundo archivo, y la ventana abre uno solo</translation>
    </message>
    <message>
        <source>--%1 is for the lab</source>
        <translation>--%1 es para el laboratorio</translation>
    </message>
    <message>
        <source>Add --estimator NAME.</source>
        <translation>Añade --estimator NOMBRE.</translation>
    </message>
    <message>
        <source>the lab has no steps to make pages of</source>
        <translation>el laboratorio no tiene pasos con los que hacer páginas</translation>
    </message>
    <message>
        <source>Give --step a number.</source>
        <translation>Da un número a --step.</translation>
    </message>
    <message>
        <source>--step all makes a page for each step, which needs a PDF</source>
        <translation>--step all crea una página por paso, y eso requiere un PDF</translation>
    </message>
    <message>
        <source>Add --export FILE.pdf.</source>
        <translation>Añade --export ARCHIVO.pdf.</translation>
    </message>
    <message>
        <source>Usage: cota-gui [MODEL | TRACE | LESSON] [flags]

Shows a model being solved, step by step. With no file it opens an example.

</source>
        <translation>Uso: cota-gui [MODELO | TRAZA | LECCIÓN] [opciones]

Muestra paso a paso cómo se resuelve un modelo. Sin archivo, abre un ejemplo.

</translation>
    </message>
    <message>
        <source>this ending names no format for figures</source>
        <translation>esta extensión no es de ningún formato de figuras</translation>
    </message>
    <message>
        <source>End the name in .png, .svg, .pdf or .tex.</source>
        <translation>Termina el nombre en .png, .svg, .pdf o .tex.</translation>
    </message>
    <message>
        <source>there is not enough memory for a picture of this size</source>
        <translation>no hay memoria suficiente para una imagen de este tamaño</translation>
    </message>
    <message>
        <source>only a PDF can have a page for each step</source>
        <translation>solo un PDF puede tener una página por paso</translation>
    </message>
    <message>
        <source>End the name in .pdf.</source>
        <translation>Termina el nombre en .pdf.</translation>
    </message>
    <message>
        <source>this run has %1 steps, and a handout at most %2</source>
        <translation>esta ejecución tiene %1 pasos, y un cuadernillo, %2 como mucho</translation>
    </message>
    <message>
        <source>Shorten the run with a limit on nodes, or with a wider gap.</source>
        <translation>Acorta la ejecución con un límite de nodos, o con una brecha mayor.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an axis of the lab</source>
        <translation>«%1» no es un eje del laboratorio</translation>
    </message>
    <message>
        <source>Its axes are %1.</source>
        <translation>Sus ejes son %1.</translation>
    </message>
    <message>
        <source>there is no constraint %1</source>
        <translation>no existe la restricción %1</translation>
    </message>
    <message>
        <source>Bounds aside, the model has %1.</source>
        <translation>Sin contar las cotas, el modelo tiene %1.</translation>
    </message>
    <message>
        <source>the method %1 has no view &apos;%2&apos;</source>
        <translation>el método %1 no tiene la vista «%2»</translation>
    </message>
    <message>
        <source>Its views are %1.</source>
        <translation>Sus vistas son %1.</translation>
    </message>
    <message>
        <source>Only the first %1 steps and the answer were recorded.</source>
        <translation>Solo se grabaron los primeros %1 pasos y la respuesta.</translation>
    </message>
    <message>
        <source>there is no step %1</source>
        <translation>no existe el paso %1</translation>
    </message>
    <message>
        <source>This run has steps 0 to %1.</source>
        <translation>Esta ejecución tiene los pasos de 0 a %1.</translation>
    </message>
    <message>
        <source>the lab needs a model with a variable</source>
        <translation>el laboratorio necesita un modelo con alguna variable</translation>
    </message>
    <message>
        <source>cota-gui: there is no display to open a window on
Draw to a file with --export FILE, or solve in the terminal with cota solve.</source>
        <translation>cota-gui: no hay pantalla en la que abrir una ventana
Dibuja en un archivo con --export ARCHIVO, o resuelve en la terminal con cota solve.</translation>
    </message>
    <message>
        <source>cota-gui: a fault of ours: %1</source>
        <translation>cota-gui: un fallo nuestro: %1</translation>
    </message>
    <message>
        <source>A table of samples. The function is unknown, so the objective below plays no part.</source>
        <translation>Una tabla de muestras. La función es desconocida, así que el objetivo de abajo no interviene.</translation>
    </message>
    <message>
        <source>the solver failed: %1</source>
        <translation>la resolución falló: %1</translation>
    </message>
    <message>
        <source>This is a fault of Cota&apos;s, not of the model.</source>
        <translation>Es un fallo de Cota, no del modelo.</translation>
    </message>
    <message>
        <source>The function, bent by a quadratic until it is convex</source>
        <translation>La función, curvada por una cuadrática hasta hacerla convexa</translation>
    </message>
    <message>
        <source>The tightest convex function under it, and the tightest concave one over it</source>
        <translation>La mayor función convexa por debajo y la menor cóncava por encima</translation>
    </message>
    <message>
        <source>Constant bounds from interval arithmetic</source>
        <translation>Cotas constantes, por aritmética de intervalos</translation>
    </message>
    <message>
        <source>Hyperbolas for x/y, with a secant where a bound on x is negative</source>
        <translation>Hipérbolas para x/y, con una secante donde una cota de x es negativa</translation>
    </message>
    <message>
        <source>Planes for products and ratios, composed through the expression</source>
        <translation>Planos para productos y cocientes, compuestos a lo largo de la expresión</translation>
    </message>
    <message>
        <source>Planes at the lowest and the highest corner, with interval slopes</source>
        <translation>Planos en las esquinas inferior y superior, con pendientes de intervalo</translation>
    </message>
    <message>
        <source>One factor of each product replaced by its interval</source>
        <translation>Un factor de cada producto, sustituido por su intervalo</translation>
    </message>
    <message>
        <source>McCormick&apos;s estimator on each cell of a grid</source>
        <translation>El estimador de McCormick en cada celda de una malla</translation>
    </message>
    <message>
        <source>The hyperbolas for x/y that are convex for the box&apos;s signs</source>
        <translation>Las hipérbolas para x/y que son convexas con los signos de la caja</translation>
    </message>
    <message>
        <source>The least value that the products of bound factors allow</source>
        <translation>El menor valor que permiten los productos de factores de cota</translation>
    </message>
    <message>
        <source>Products as differences of squares, with a secant for each concave term</source>
        <translation>Productos como diferencias de cuadrados, con una secante por término cóncavo</translation>
    </message>
    <message>
        <source>A square over y, under x/y for positive x and y</source>
        <translation>Un cuadrado entre y, por debajo de x/y para x e y positivas</translation>
    </message>
    <message>
        <source>The largest KKT error that counts as converged.</source>
        <translation>El mayor error KKT que cuenta como convergencia.</translation>
    </message>
    <message>
        <source>Start again beside a KKT point that is a saddle or a maximum.</source>
        <translation>Volver a empezar junto a un punto KKT que sea de silla o un máximo.</translation>
    </message>
    <message>
        <source>The weight of the squared breaches in the first round.</source>
        <translation>El peso de las violaciones al cuadrado en la primera ronda.</translation>
    </message>
    <message>
        <source>The weight that r never grows beyond.</source>
        <translation>El peso del que r nunca pasa.</translation>
    </message>
    <message>
        <source>The weight of the logarithms in the first round.</source>
        <translation>El peso de los logaritmos en la primera ronda.</translation>
    </message>
    <message>
        <source>The factor by which r falls in each round.</source>
        <translation>El factor en que baja r en cada ronda.</translation>
    </message>
    <message>
        <source>The weight of the absolute breaches in the first round.</source>
        <translation>El peso de las violaciones absolutas en la primera ronda.</translation>
    </message>
    <message>
        <source>The factor by which w grows while the minimiser is infeasible.</source>
        <translation>El factor en que crece w mientras el mínimo sea infactible.</translation>
    </message>
    <message>
        <source>The factor by which r grows in each round.</source>
        <translation>El factor en que crece r en cada ronda.</translation>
    </message>
    <message>
        <source>The first weight of the constraints&apos; departure from their tangents.</source>
        <translation>El peso inicial de lo que las restricciones se apartan de sus tangentes.</translation>
    </message>
    <message>
        <source>Half the width of the first trust region.</source>
        <translation>La mitad de la anchura de la primera región de confianza.</translation>
    </message>
    <message>
        <source>The Lagrangian&apos;s Hessian: learnt by damped BFGS updates, or exact.</source>
        <translation>La hessiana del lagrangiano: aprendida por BFGS amortiguado, o exacta.</translation>
    </message>
    <message>
        <source>The function that the line search lowers.</source>
        <translation>La función que reduce la búsqueda lineal.</translation>
    </message>
    <message>
        <source>How the superbasic variables move: by Newton&apos;s method, or by steepest descent.</source>
        <translation>Cómo se mueven las variables superbásicas: por el método de Newton o por máximo descenso.</translation>
    </message>
    <message>
        <source>Sort the terms by kind and bend only the general ones, or bend each function as a whole.</source>
        <translation>Clasificar los términos y curvar solo los generales, o curvar cada función entera.</translation>
    </message>
    <message>
        <source>One alpha for each variable, by scaled Gershgorin discs, or one for all.</source>
        <translation>Un alfa por variable, con discos de Gershgorin escalados, o uno para todas.</translation>
    </message>
    <message>
        <source>Solve each node&apos;s convex program by SQP, or by tangents alone. An LP proves the bound.</source>
        <translation>Resolver el programa convexo de cada nodo por SQP, o solo con tangentes. Un PL demuestra la cota.</translation>
    </message>
    <message>
        <source>Bends each term by a quadratic until it is convex. For smooth models.</source>
        <translation>Curva cada término con una cuadrática hasta hacerlo convexo. Para modelos suaves.</translation>
    </message>
    <message>
        <source>1 only branches, 2 adds tests 1 and 2 and propagation, and 3 adds probing.</source>
        <translation>1 solo ramifica, 2 añade las pruebas 1 y 2 y la propagación, y 3 añade el sondeo.</translation>
    </message>
    <message>
        <source>From strategy 2 on, limit the slack of each binding constraint.</source>
        <translation>Desde la estrategia 2, limitar la holgura de cada restricción activa.</translation>
    </message>
    <message>
        <source>Split a box that holds the incumbent at that point.</source>
        <translation>Dividir por el mejor punto la caja que lo contiene.</translation>
    </message>
    <message>
        <source>Relax a product as a difference of squares, or by McCormick&apos;s planes as well.</source>
        <translation>Relajar un producto como diferencia de cuadrados, o también con los planos de McCormick.</translation>
    </message>
    <message>
        <source>Ryoo and Sahinidis&apos;s method: the relaxation&apos;s multipliers shrink each box.</source>
        <translation>El método de Ryoo y Sahinidis: los multiplicadores de la relajación estrechan cada caja.</translation>
    </message>
    <message>
        <source>Shrink each box by propagation and by the LP&apos;s reduced costs.</source>
        <translation>Estrechar cada caja por propagación y con los costos reducidos del PL.</translation>
    </message>
    <message>
        <source>Whether a fractional integer is split before the secant that errs most.</source>
        <translation>Si un entero fraccionario se divide antes que la secante de mayor error.</translation>
    </message>
    <message>
        <source>The most vertices to rank before branching.</source>
        <translation>Cuántos vértices se ordenan, como mucho, antes de ramificar.</translation>
    </message>
    <message>
        <source>Cut off corners in which nothing beats the incumbent.</source>
        <translation>Cortar las esquinas en las que nada supera al mejor punto.</translation>
    </message>
    <message>
        <source>Cut off fractional vertices by a ball through the lattice.</source>
        <translation>Cortar los vértices fraccionarios con una bola que pasa por la malla entera.</translation>
    </message>
    <message>
        <source>Cut off fractional vertices by rounding a row of the tableau.</source>
        <translation>Cortar los vértices fraccionarios redondeando una fila de la tabla del símplex.</translation>
    </message>
    <message>
        <source>How often one node may be cut.</source>
        <translation>Cuántas veces se puede cortar un nodo.</translation>
    </message>
    <message>
        <source>The depth of the deepest node that is cut; the root&apos;s is 0.</source>
        <translation>La mayor profundidad a la que se corta un nodo; la de la raíz es 0.</translation>
    </message>
    <message>
        <source>Begin with the plans in which one factory makes all that it can.</source>
        <translation>Empezar con los planes en los que una fábrica produce todo lo que puede.</translation>
    </message>
    <message>
        <source>Ranks vertices, cuts and branches, for a concave objective on a polyhedron.</source>
        <translation>Ordena vértices, corta y ramifica, para un objetivo cóncavo en un poliedro.</translation>
    </message>
    <message>
        <source>Rectangles and secants, for separable concave costs and fixed charges.</source>
        <translation>Rectángulos y secantes, para costos cóncavos separables y cargos fijos.</translation>
    </message>
    <message>
        <source>Transport LPs and branching on production, for factories with concave costs.</source>
        <translation>Problemas de transporte y ramificación en la producción, para fábricas con costos cóncavos.</translation>
    </message>
    <message>
        <source>How many samples to draw; 0 chooses by the dimension.</source>
        <translation>Cuántas muestras tomar; con 0, según la dimensión.</translation>
    </message>
    <message>
        <source>How many kinks, or quadratics; 0 chooses by the dimension.</source>
        <translation>Cuántos pliegues, o cuadráticas; con 0, según la dimensión.</translation>
    </message>
    <message>
        <source>How many descents to try; 0 chooses by the size of the fit.</source>
        <translation>Cuántos descensos probar; con 0, según el tamaño del ajuste.</translation>
    </message>
    <message>
        <source>A convex piecewise-linear fit under samples, then a local solve</source>
        <translation>Un ajuste convexo lineal a trozos bajo las muestras, y luego una búsqueda local</translation>
    </message>
    <message>
        <source>A convex quadratic fit under samples, then a local solve</source>
        <translation>Un ajuste cuadrático convexo bajo las muestras, y luego una búsqueda local</translation>
    </message>
    <message>
        <source>The least of several convex quadratics under samples, then a local solve</source>
        <translation>El mínimo de varias cuadráticas convexas bajo las muestras, y luego una búsqueda local</translation>
    </message>
    <message>
        <source>The variables to fix in the primal problem, with commas between them.</source>
        <translation>Las variables que se fijan en el problema primal, separadas por comas.</translation>
    </message>
    <message>
        <source>Which qualifying constraints split a region before its next primal problem.</source>
        <translation>Qué restricciones calificadoras dividen una región antes de su siguiente problema primal.</translation>
    </message>
    <message>
        <source>Shrink the connected variables&apos; bounds in each region by propagation.</source>
        <translation>Estrechar por propagación las cotas de las variables conectadas en cada región.</translation>
    </message>
    <message>
        <source>Also look for incumbents by SQP from the relaxed duals&apos; solutions.</source>
        <translation>Buscar también puntos mejores por SQP desde las soluciones de los duales relajados.</translation>
    </message>
    <message>
        <source>Primal and relaxed dual problems, for biconvex and polynomial models.</source>
        <translation>Problemas primales y duales relajados, para modelos biconvexos y polinómicos.</translation>
    </message>
    <message>
        <source>Which planes bound each nonlinear term.</source>
        <translation>Qué planos acotan cada término no lineal.</translation>
    </message>
    <message>
        <source>Bounds each term by natural and mean-value planes, made from intervals.</source>
        <translation>Acota cada término con planos naturales y del valor medio, hechos con intervalos.</translation>
    </message>
    <message>
        <source>As igor, and shrinks each box by two LPs for each variable.</source>
        <translation>Como igor, y estrecha cada caja con dos PL por variable.</translation>
    </message>
    <message>
        <source>Which chord to split: 1 the longest, 2 the longest for its range, 3 the one that errs most, 4 the one whose point is most central, 5 the same for its range, 6 the first.</source>
        <translation>Qué cuerda dividir: 1 la más larga, 2 la más larga para su rango, 3 la de mayor error, 4 la del punto más central, 5 lo mismo para su rango, 6 la primera.</translation>
    </message>
    <message>
        <source>Which term gets the line: 1 the highest above its secant, 2 the same for the secant&apos;s rise, 3 the same for the curve&apos;s bulge.</source>
        <translation>Qué término recibe la recta: 1 el más alto sobre su secante, 2 lo mismo respecto al desnivel de la secante, 3 lo mismo respecto a la flecha de la curva.</translation>
    </message>
    <message>
        <source>Add McCormick&apos;s planes for each product to the convex problem.</source>
        <translation>Añadir al problema convexo los planos de McCormick de cada producto.</translation>
    </message>
    <message>
        <source>Shrink each region before it is examined.</source>
        <translation>Estrechar cada región antes de examinarla.</translation>
    </message>
    <message>
        <source>Reduction 1: by the convex problem&apos;s multipliers.</source>
        <translation>Reducción 1: con los multiplicadores del problema convexo.</translation>
    </message>
    <message>
        <source>Reduction 2: through the definitions of the new variables.</source>
        <translation>Reducción 2: con las definiciones de las nuevas variables.</translation>
    </message>
    <message>
        <source>Reduction 3: by the bounds on the objective.</source>
        <translation>Reducción 3: con las cotas del objetivo.</translation>
    </message>
    <message>
        <source>Reduction 4: by the convex problem&apos;s Lagrangian.</source>
        <translation>Reducción 4: con el lagrangiano del problema convexo.</translation>
    </message>
    <message>
        <source>Reduction 5: by the lines that bound the region.</source>
        <translation>Reducción 5: con las rectas que limitan la región.</translation>
    </message>
    <message>
        <source>The original method&apos;s reduction, at the corners of the box.</source>
        <translation>La reducción del método original, en las esquinas de la caja.</translation>
    </message>
    <message>
        <source>Also minimise and maximise each concave term&apos;s argument.</source>
        <translation>Minimizar y maximizar también el argumento de cada término cóncavo.</translation>
    </message>
    <message>
        <source>Reduce and solve a region again for as long as that raises its bound quickly.</source>
        <translation>Reducir y resolver de nuevo una región mientras eso suba deprisa su cota.</translation>
    </message>
    <message>
        <source>How many main problems in a row may improve nothing, before some are left out.</source>
        <translation>Cuántos problemas principales seguidos pueden no mejorar nada antes de omitir algunos.</translation>
    </message>
    <message>
        <source>Asks each region to improve on the incumbent, with chords under concave terms.</source>
        <translation>Exige a cada región superar al mejor punto, con cuerdas bajo los términos cóncavos.</translation>
    </message>
    <message>
        <source>Improve-and-Branch that splits along a line through the incumbent.</source>
        <translation>Improve-and-Branch que divide a lo largo de una recta por el mejor punto.</translation>
    </message>
    <message>
        <source>Improve-and-Branch that splits where a line through the incumbent meets a curve.</source>
        <translation>Improve-and-Branch que divide donde una recta por el mejor punto corta una curva.</translation>
    </message>
    <message>
        <source>Evaluate each function on intervals as it is written, or also in its mean-value form.</source>
        <translation>Evaluar cada función en intervalos tal como está escrita, o también en su forma del valor medio.</translation>
    </message>
    <message>
        <source>A flat bound on each box, and bisection: the baseline that the others beat.</source>
        <translation>Una cota plana en cada caja, y bisección: la referencia que los demás superan.</translation>
    </message>
    <message>
        <source>Local: adds the squared breaches, with a growing weight.</source>
        <translation>Local: suma las violaciones al cuadrado, con un peso creciente.</translation>
    </message>
    <message>
        <source>Local: adds the absolute breaches, with a finite weight.</source>
        <translation>Local: suma las violaciones absolutas, con un peso finito.</translation>
    </message>
    <message>
        <source>Local: a bounded penalty, and multipliers that it updates.</source>
        <translation>Local: una penalización acotada, y multiplicadores que va actualizando.</translation>
    </message>
    <message>
        <source>Local: stays inside, behind a fading logarithmic barrier.</source>
        <translation>Local: se queda dentro, tras una barrera logarítmica que se desvanece.</translation>
    </message>
    <message>
        <source>Local: successive linear programs in a trust region.</source>
        <translation>Local: programas lineales sucesivos en una región de confianza.</translation>
    </message>
    <message>
        <source>Local: successive quadratic programs, with a line search.</source>
        <translation>Local: programas cuadráticos sucesivos, con búsqueda lineal.</translation>
    </message>
    <message>
        <source>Local: eliminates basic variables from linear constraints.</source>
        <translation>Local: elimina las variables básicas de las restricciones lineales.</translation>
    </message>
    <message>
        <source>Local: reduced gradients on linearised constraints, as in MINOS.</source>
        <translation>Local: gradientes reducidos sobre restricciones linealizadas, como en MINOS.</translation>
    </message>
    <message>
        <source>Local: reduced gradients, with a return to the constraints each step.</source>
        <translation>Local: gradientes reducidos, con vuelta a las restricciones en cada paso.</translation>
    </message>
    <message>
        <source>Take only the bound factors that lead to the model&apos;s own monomials.</source>
        <translation>Tomar solo los factores de cota que llevan a monomios del modelo.</translation>
    </message>
    <message>
        <source>Multiply inequalities by bound factors and equations by variables, with no new variable.</source>
        <translation>Multiplicar las desigualdades por factores de cota y las ecuaciones por variables, sin variables nuevas.</translation>
    </message>
    <message>
        <source>How often a node may cut along negative eigenvectors; 0 for never.</source>
        <translation>Cuántas veces puede cortar un nodo según vectores propios negativos; 0 para nunca.</translation>
    </message>
    <message>
        <source>Start each LP from its parent&apos;s basis.</source>
        <translation>Empezar cada PL desde la base de su padre.</translation>
    </message>
    <message>
        <source>Shrink each box by interval arithmetic on the model.</source>
        <translation>Estrechar cada caja con aritmética de intervalos sobre el modelo.</translation>
    </message>
    <message>
        <source>Where to minimise and maximise each variable over the LP.</source>
        <translation>Dónde minimizar y maximizar cada variable sobre el PL.</translation>
    </message>
    <message>
        <source>How the broken identities score each variable.</source>
        <translation>Cómo puntúan a cada variable las identidades violadas.</translation>
    </message>
    <message>
        <source>Split between the relaxed value and the middle, not at that value.</source>
        <translation>Dividir entre el valor relajado y el centro, no en ese valor.</translation>
    </message>
    <message>
        <source>Stop the dual simplex method after this many pivots; 0 for never.</source>
        <translation>Detener el símplex dual tras tantos pivotes; 0 para nunca.</translation>
    </message>
    <message>
        <source>How many LPs below the root are stopped so.</source>
        <translation>Cuántos PL por debajo de la raíz se detienen así.</translation>
    </message>
    <message>
        <source>Multiplies the bounds together, and linearises the products. For polynomials.</source>
        <translation>Multiplica las cotas entre sí y linealiza los productos. Para polinomios.</translation>
    </message>
    <message>
        <source>Bound each node by an LP of planes, or by a convex program that keeps the curves.</source>
        <translation>Acotar cada nodo con un PL de planos, o con un programa convexo que conserva las curvas.</translation>
    </message>
    <message>
        <source>Split one of the model&apos;s variables, or the worst term&apos;s own operand, auxiliary or not.</source>
        <translation>Dividir una variable del modelo, o el operando del peor término, sea auxiliar o no.</translation>
    </message>
    <message>
        <source>At the root, minimise and maximise each operand of a term.</source>
        <translation>En la raíz, minimizar y maximizar cada operando de un término.</translation>
    </message>
    <message>
        <source>At every node, pass bounds up and down the expressions.</source>
        <translation>En cada nodo, subir y bajar las cotas por las expresiones.</translation>
    </message>
    <message>
        <source>Rewrites the model with an auxiliary variable for each operation, and relaxes those.</source>
        <translation>Reescribe el modelo con una variable auxiliar por operación, y las relaja.</translation>
    </message>
    <message>
        <source>Which open node comes next.</source>
        <translation>Qué nodo abierto sigue.</translation>
    </message>
    <message>
        <source>Look for incumbents by SQP from relaxed solutions.</source>
        <translation>Buscar puntos mejores por SQP desde las soluciones relajadas.</translation>
    </message>
    <message>
        <source>Split the widest range, or the one whose terms are furthest from their estimators.</source>
        <translation>Dividir el rango más ancho, o aquel cuyos términos más se alejan de sus estimadores.</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>no existe ese archivo o carpeta</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>permiso denegado</translation>
    </message>
    <message>
        <source>Is a directory</source>
        <translation>es una carpeta</translation>
    </message>
    <message>
        <source>Not a directory</source>
        <translation>no es una carpeta</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>no queda espacio en el disco</translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation>el sistema de archivos es de solo lectura</translation>
    </message>
    <message>
        <source>%2 and %1</source>
        <translation>%2 e %1</translation>
    </message>
    <message>
        <source>… %1 more terms</source>
        <translation>… %1 términos más</translation>
    </message>
    <message>
        <source>… %1 more factors</source>
        <translation>… %1 factores más</translation>
    </message>
    <message>
        <source>… %1 more arguments</source>
        <translation>… %1 argumentos más</translation>
    </message>
    <message>
        <source>… %1 more constraints</source>
        <translation>… %1 restricciones más</translation>
    </message>
    <message>
        <source>… %1 more variables</source>
        <translation>… %1 variables más</translation>
    </message>
    <message>
        <source>… the bounds of %1 more variables</source>
        <translation>… las cotas de %1 variables más</translation>
    </message>
    <message>
        <source>… %1 more definitions</source>
        <translation>… %1 definiciones más</translation>
    </message>
    <message>
        <source>minimize</source>
        <translation>minimizar</translation>
    </message>
    <message>
        <source>maximize</source>
        <translation>maximizar</translation>
    </message>
    <message>
        <source>subject to</source>
        <translation>sujeto a</translation>
    </message>
    <message>
        <source>where</source>
        <translation>donde</translation>
    </message>
    <message>
        <source>A lesson opens in the window, and &apos;cota lesson&apos; prints it.</source>
        <translation>Una lección se abre en la ventana, y «cota lesson» la imprime.</translation>
    </message>
    <message>
        <source>this lesson has version %1, which is newer than this program&apos;s %2</source>
        <translation>esta lección es de la versión %1, más reciente que la %2 de este programa</translation>
    </message>
    <message>
        <source>Open it with a later Cota.</source>
        <translation>Ábrela con una versión posterior de Cota.</translation>
    </message>
    <message>
        <source>a lesson&apos;s first line gives its version</source>
        <translation>la primera línea de una lección indica su versión</translation>
    </message>
    <message>
        <source>Begin with &apos;cota lesson %1&apos;.</source>
        <translation>Empieza con «cota lesson %1».</translation>
    </message>
    <message>
        <source>this stop has no heading</source>
        <translation>esta parada no tiene encabezado</translation>
    </message>
    <message>
        <source>Write one after &apos;==&apos;.</source>
        <translation>Escribe uno tras «==».</translation>
    </message>
    <message>
        <source>the lesson has more than the limit of %1 stops</source>
        <translation>la lección supera el límite de %1 paradas</translation>
    </message>
    <message>
        <source>a lesson has no key &apos;%1&apos;</source>
        <translation>una lección no tiene la clave «%1»</translation>
    </message>
    <message>
        <source>this line is longer than the limit of %1 bytes</source>
        <translation>esta línea supera el límite de %1 bytes</translation>
    </message>
    <message>
        <source>Break it into several.</source>
        <translation>Pártela en varias.</translation>
    </message>
    <message>
        <source>It can be one of %1.</source>
        <translation>Las posibilidades son %1.</translation>
    </message>
    <message>
        <source>this &apos;*&apos; is never closed</source>
        <translation>este «*» no se cierra</translation>
    </message>
    <message>
        <source>Write &apos;\*&apos; for the sign itself.</source>
        <translation>Escribe «\*» para el propio signo.</translation>
    </message>
    <message>
        <source>this formula is never closed</source>
        <translation>esta fórmula no se cierra</translation>
    </message>
    <message>
        <source>End it with &apos;%1&apos;, or write &apos;\$&apos; for the sign itself.</source>
        <translation>Termínala con «%1», o escribe «\$» para el propio signo.</translation>
    </message>
    <message>
        <source>this &apos;{{&apos; is never closed</source>
        <translation>este «{{» no se cierra</translation>
    </message>
    <message>
        <source>End the value with &apos;}}&apos;.</source>
        <translation>Termina el valor con «}}».</translation>
    </message>
    <message>
        <source>after &apos;:&apos; comes a count of digits, from 1 to 15</source>
        <translation>tras «:» va un número de cifras, de 1 a 15</translation>
    </message>
    <message>
        <source>this formula is longer than the limit of %1 bytes</source>
        <translation>esta fórmula supera el límite de %1 bytes</translation>
    </message>
    <message>
        <source>Name its parts with &apos;let:&apos;.</source>
        <translation>Da nombre a sus partes con «let:».</translation>
    </message>
    <message>
        <source>For example: first closed where reason = &quot;bound&quot;.</source>
        <translation>Por ejemplo: first closed where reason = &quot;bound&quot;.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; was not expected here</source>
        <translation>aquí no se esperaba «%1»</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is missing here</source>
        <translation>aquí falta «%1»</translation>
    </message>
    <message>
        <source>the kind of step is missing here</source>
        <translation>aquí falta el tipo de paso</translation>
    </message>
    <message>
        <source>Write one such as &apos;branched&apos;, or &apos;step&apos; for any.</source>
        <translation>Escribe uno, como «branched», o «step» para cualquiera.</translation>
    </message>
    <message>
        <source>this formula is nested too deeply</source>
        <translation>esta fórmula tiene demasiados niveles de anidamiento</translation>
    </message>
    <message>
        <source>a number or a name is missing here</source>
        <translation>aquí falta un número o un nombre</translation>
    </message>
    <message>
        <source>the condition of an event cannot name another event</source>
        <translation>la condición de un suceso no puede nombrar otro suceso</translation>
    </message>
    <message>
        <source>Name that value with &apos;let:&apos; first.</source>
        <translation>Da antes un nombre a ese valor con «let:».</translation>
    </message>
    <message>
        <source>&apos;%1:&apos; has no value</source>
        <translation>«%1:» no tiene valor</translation>
    </message>
    <message>
        <source>Write it on the same line, or indent it on the next.</source>
        <translation>Escríbelo en la misma línea, o con sangría en la siguiente.</translation>
    </message>
    <message>
        <source>&apos;%1:&apos; is given twice</source>
        <translation>«%1:» aparece dos veces</translation>
    </message>
    <message>
        <source>Begin a new stop with &apos;== Its heading&apos;.</source>
        <translation>Empieza otra parada con «== Su encabezado».</translation>
    </message>
    <message>
        <source>the lesson has no stop</source>
        <translation>la lección no tiene ninguna parada</translation>
    </message>
    <message>
        <source>this belongs in a stop</source>
        <translation>esto va dentro de una parada</translation>
    </message>
    <message>
        <source>Begin a stop with &apos;== Its heading&apos;. A model&apos;s lines are indented.</source>
        <translation>Empieza una parada con «== Su encabezado». Las líneas de un modelo llevan sangría.</translation>
    </message>
    <message>
        <source>the lesson has no title</source>
        <translation>la lección no tiene título</translation>
    </message>
    <message>
        <source>Add &apos;title:&apos; under the first line.</source>
        <translation>Añade «title:» bajo la primera línea.</translation>
    </message>
    <message>
        <source>this stop has no model</source>
        <translation>esta parada no tiene modelo</translation>
    </message>
    <message>
        <source>Add &apos;model:&apos;.</source>
        <translation>Añade «model:».</translation>
    </message>
    <message>
        <source>a stop cannot be both in the lab and by hand</source>
        <translation>una parada no puede ser a la vez de laboratorio y a mano</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be a name</source>
        <translation>«%1» no puede ser un nombre</translation>
    </message>
    <message>
        <source>&apos;%1:&apos; belongs before the first stop</source>
        <translation>«%1:» va antes de la primera parada</translation>
    </message>
    <message>
        <source>a stop shows at most %1 views</source>
        <translation>una parada muestra como mucho %1 vistas</translation>
    </message>
    <message>
        <source>&apos;%1:&apos; must follow &apos;lab:&apos;</source>
        <translation>«%1:» debe ir tras «lab:»</translation>
    </message>
    <message>
        <source>&apos;%1:&apos; must follow &apos;ask:&apos;</source>
        <translation>«%1:» debe ir tras «ask:»</translation>
    </message>
    <message>
        <source>&apos;%1:&apos; does not fit this question</source>
        <translation>«%1:» no encaja en esta pregunta</translation>
    </message>
    <message>
        <source>A question has choices, or &apos;number:&apos;, or &apos;click:&apos;. &apos;if:&apos; follows &apos;choice:&apos;, and &apos;within:&apos; follows &apos;number:&apos;.</source>
        <translation>Una pregunta tiene opciones, o «number:», o «click:». «if:» va tras «choice:», y «within:», tras «number:».</translation>
    </message>
    <message>
        <source>prose cannot stand within a question</source>
        <translation>no puede haber texto suelto dentro de una pregunta</translation>
    </message>
    <message>
        <source>Indent it to go on with the line above, or begin it with &apos;because:&apos;.</source>
        <translation>Ponle sangría para continuar la línea anterior, o empiézalo con «because:».</translation>
    </message>
    <message>
        <source>&apos;click:&apos; needs the views of the run</source>
        <translation>«click:» necesita las vistas de la ejecución</translation>
    </message>
    <message>
        <source>this question has no answers</source>
        <translation>esta pregunta no tiene respuestas</translation>
    </message>
    <message>
        <source>Give it two or more choices, or &apos;number:&apos;, or &apos;click:&apos;.</source>
        <translation>Dale dos o más opciones, o «number:», o «click:».</translation>
    </message>
    <message>
        <source>this choice has no condition</source>
        <translation>esta opción no tiene condición</translation>
    </message>
    <message>
        <source>Say with &apos;if:&apos; when it is right, or use &apos;right:&apos; or &apos;wrong:&apos;.</source>
        <translation>Indica con «if:» cuándo es correcta, o usa «right:» o «wrong:».</translation>
    </message>
    <message>
        <source>Indent the model&apos;s lines under &apos;model:&apos;.</source>
        <translation>Pon con sangría las líneas del modelo, bajo «model:».</translation>
    </message>
    <message>
        <source>a lesson&apos;s model needs a variable</source>
        <translation>el modelo de una lección necesita alguna variable</translation>
    </message>
    <message>
        <source>a name is missing here</source>
        <translation>aquí falta un nombre</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a count</source>
        <translation>«%1» no es un entero mayor o igual que 0</translation>
    </message>
    <message>
        <source>this must have the form NAME = VALUE</source>
        <translation>esto debe tener la forma NOMBRE = VALOR</translation>
    </message>
    <message>
        <source>this &apos;}&apos; closes nothing</source>
        <translation>esta «}» no cierra nada</translation>
    </message>
    <message>
        <source>this &apos;{&apos; is never closed</source>
        <translation>esta «{» no se cierra</translation>
    </message>
    <message>
        <source>the formula ends too soon</source>
        <translation>la fórmula acaba antes de tiempo</translation>
    </message>
    <message>
        <source>a formula cannot use &apos;\%1&apos;</source>
        <translation>una fórmula no puede usar «\%1»</translation>
    </message>
    <message>
        <source>words in braces are missing here</source>
        <translation>aquí faltan palabras entre llaves</translation>
    </message>
    <message>
        <source>The answer is %1.</source>
        <translation>La respuesta es %1.</translation>
    </message>
    <message>
        <source>The answer is node %1.</source>
        <translation>La respuesta es el nodo %1.</translation>
    </message>
    <message>
        <source>Any of the nodes %1 is right.</source>
        <translation>Vale cualquiera de los nodos %1.</translation>
    </message>
    <message>
        <source>a condition is needed here</source>
        <translation>aquí hace falta una condición</translation>
    </message>
    <message>
        <source>a number is needed here</source>
        <translation>aquí hace falta un número</translation>
    </message>
    <message>
        <source>this has no value at step %1 of the run</source>
        <translation>esto no tiene valor en el paso %1 de la ejecución</translation>
    </message>
    <message>
        <source>there is no kind of step &apos;%1&apos;</source>
        <translation>no existe el tipo de paso «%1»</translation>
    </message>
    <message>
        <source>this fact is never &apos;%1&apos;</source>
        <translation>este dato nunca vale «%1»</translation>
    </message>
    <message>
        <source>these two cannot be compared</source>
        <translation>estas dos cosas no se pueden comparar</translation>
    </message>
    <message>
        <source>Compare two numbers, or a word with one in quotes.</source>
        <translation>Compara dos números, o una palabra con otra entre comillas.</translation>
    </message>
    <message>
        <source>the run has no such step</source>
        <translation>la ejecución no tiene un paso así</translation>
    </message>
    <message>
        <source>&apos;cota solve --preset textbook --trace&apos; lists the steps that it has.</source>
        <translation>«cota solve --preset textbook --trace» enumera los pasos que tiene.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has parts, and one must be named</source>
        <translation>«%1» tiene partes, y hay que nombrar una</translation>
    </message>
    <message>
        <source>there is no fact &apos;%1&apos; here</source>
        <translation>aquí no existe el dato «%1»</translation>
    </message>
    <message>
        <source>a lesson&apos;s lab needs two bounds on every variable</source>
        <translation>el laboratorio de una lección necesita dos cotas en cada variable</translation>
    </message>
    <message>
        <source>the lab takes up to %1 different estimators</source>
        <translation>el laboratorio admite hasta %1 estimadores distintos</translation>
    </message>
    <message>
        <source>alpha must be 0 or more, not %1</source>
        <translation>alpha debe ser 0 o más, no %1</translation>
    </message>
    <message>
        <source>in this run, none of the choices is right</source>
        <translation>en esta ejecución, ninguna de las opciones es correcta</translation>
    </message>
    <message>
        <source>in this run, no node is the right one to click</source>
        <translation>en esta ejecución, ningún nodo es el correcto para hacer clic</translation>
    </message>
    <message>
        <source>this does not hold in the run</source>
        <translation>esto no se cumple en la ejecución</translation>
    </message>
    <message>
        <source>the lesson takes more than %1 seconds to prepare</source>
        <translation>la lección tarda más de %1 segundos en prepararse</translation>
    </message>
    <message>
        <source>Shorten its runs with &apos;gap:&apos; or &apos;node-limit:&apos;.</source>
        <translation>Acorta sus ejecuciones con «gap:» o «node-limit:».</translation>
    </message>
    <message>
        <source>the lesson&apos;s runs have more than %1 steps</source>
        <translation>las ejecuciones de la lección tienen más de %1 pasos</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>a lesson chooses its own methods, and its pages are stops</source>
        <translation>una lección elige sus propios métodos, y sus páginas son paradas</translation>
    </message>
    <message>
        <source>It takes --step N, --lang, --present, --dark, --size, --view and --export.</source>
        <translation>Admite --step N, --lang, --present, --dark, --size, --view y --export.</translation>
    </message>
    <message>
        <source>there is no stop %1</source>
        <translation>no existe la parada %1</translation>
    </message>
    <message>
        <source>This lesson has stops 1 to %1.</source>
        <translation>Esta lección tiene las paradas de 1 a %1.</translation>
    </message>
    <message>
        <source>this stop has no view &apos;%1&apos;</source>
        <translation>esta parada no tiene la vista «%1»</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NOMBRE</translation>
    </message>
    <message>
        <source>KEY=VALUE</source>
        <translation>CLAVE=VALOR</translation>
    </message>
    <message>
        <source>NAME,K=V</source>
        <translation>NOM,C=V</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARCHIVO</translation>
    </message>
    <message>
        <source>Nothing is left of node %1 to search, so it can close.</source>
        <translation>En el nodo %1 no queda nada que buscar, así que puede cerrarse.</translation>
    </message>
    <message>
        <source>The better your best point, the sooner nodes close. Try a local search from node %1.</source>
        <translation>Cuanto mejor sea tu mejor punto, antes se cierran los nodos. Prueba una búsqueda local desde el nodo %1.</translation>
    </message>
    <message>
        <source>The better your best point, the sooner nodes close. Offer %1: it is feasible.</source>
        <translation>Cuanto mejor sea tu mejor punto, antes se cierran los nodos. Propón %1: es factible.</translation>
    </message>
    <message>
        <source>The better your best point, the sooner nodes close. Offer the relaxed solution of node %1: it is feasible.</source>
        <translation>Cuanto mejor sea tu mejor punto, antes se cierran los nodos. Propón la solución relajada del nodo %1: es factible.</translation>
    </message>
    <message>
        <source>Node %1 has the most promising bound, and %2 = %3 is not whole in its relaxed solution. Split there.</source>
        <translation>El nodo %1 tiene la cota más prometedora, y %2 = %3 no es entero en su solución relajada. Divide ahí.</translation>
    </message>
    <message>
        <source>Node %1 has the most promising bound, and its relaxation errs most in the terms with %2. The solver would split at %2 = %3.</source>
        <translation>El nodo %1 tiene la cota más prometedora, y el mayor error de su relajación está en los términos con %2. El algoritmo dividiría en %2 = %3.</translation>
    </message>
    <message>
        <source>In node %1 the range of %2 has no end, and estimators need one. The solver would split at %2 = %3.</source>
        <translation>En el nodo %1 el rango de %2 es infinito, y los estimadores lo necesitan finito. El algoritmo dividiría en %2 = %3.</translation>
    </message>
    <message>
        <source>In node %1 a function has a pole, a jump or a kink at %2 = %3. Split there.</source>
        <translation>En el nodo %1 una función tiene un polo, un salto o un pico en %2 = %3. Divide ahí.</translation>
    </message>
    <message>
        <source>Node %1 has the most promising bound, and %2 has the most of its range left. The solver would split at %2 = %3.</source>
        <translation>El nodo %1 tiene la cota más prometedora, y el rango de %2 es el que menos se ha reducido. El algoritmo dividiría en %2 = %3.</translation>
    </message>
    <message>
        <source>No split can improve the bound of node %1. Close it, and its bound will stay in the answer.</source>
        <translation>Ninguna división puede mejorar la cota del nodo %1. Ciérralo, y su cota quedará en la respuesta.</translation>
    </message>
    <message>
        <source>The point %1 is not feasible: %2 must lie in %3.</source>
        <translation>El punto %1 no es factible: %2 debe estar en %3.</translation>
    </message>
    <message>
        <source>The point %1 is not feasible: %2 = %3 is not a whole number.</source>
        <translation>El punto %1 no es factible: %2 = %3 no es un número entero.</translation>
    </message>
    <message>
        <source>The point %1 is not feasible: the constraint %2 is undefined there.</source>
        <translation>El punto %1 no es factible: ahí no está definida la restricción %2.</translation>
    </message>
    <message>
        <source>The point %1 is not feasible: it breaks the constraint %2 by %3.</source>
        <translation>El punto %1 no es factible: viola la restricción %2 en %3.</translation>
    </message>
    <message>
        <source>The point %1 is not feasible: the objective is undefined there.</source>
        <translation>El punto %1 no es factible: ahí no está definido el objetivo.</translation>
    </message>
    <message>
        <source>This model is too large to solve by hand: it has %1 variables and %2 operations, and the limits are %3 and %4.</source>
        <translation>Este modelo es demasiado grande para resolverlo a mano: tiene %1 variables y %2 operaciones, y los límites son %3 y %4.</translation>
    </message>
    <message>
        <source>Every node is closed, which proves that the minimum is %1, at %2.</source>
        <translation>Todos los nodos están cerrados, lo que demuestra que el mínimo es %1, en %2.</translation>
    </message>
    <message>
        <source>Every node is closed, which proves that the maximum is %1, at %2.</source>
        <translation>Todos los nodos están cerrados, lo que demuestra que el máximo es %1, en %2.</translation>
    </message>
    <message>
        <source>It is proven that the minimum lies between %1 and %2, and the best point is %3.</source>
        <translation>Queda demostrado que el mínimo está entre %1 y %2, y el mejor punto es %3.</translation>
    </message>
    <message>
        <source>It is proven that the maximum lies between %1 and %2, and the best point is %3.</source>
        <translation>Queda demostrado que el máximo está entre %1 y %2, y el mejor punto es %3.</translation>
    </message>
    <message>
        <source>The search is over. Undo a move, or start again.</source>
        <translation>La búsqueda ha terminado. Deshaz una jugada, o empieza de nuevo.</translation>
    </message>
    <message>
        <source>Node %1 is not open. Pick one that is.</source>
        <translation>El nodo %1 no está abierto. Elige uno que lo esté.</translation>
    </message>
    <message>
        <source>Nothing is left of node %1 to split.</source>
        <translation>En el nodo %1 no queda nada que dividir.</translation>
    </message>
    <message>
        <source>Pick one of the model&apos;s variables to split node %1.</source>
        <translation>Elige una variable del modelo para dividir el nodo %1.</translation>
    </message>
    <message>
        <source>In node %1, %2 is fixed at %3, so it cannot be split.</source>
        <translation>En el nodo %1, %2 está fija en %3, así que no se puede dividir.</translation>
    </message>
    <message>
        <source>In node %1, a split of %2 must be at a number inside its range, %3.</source>
        <translation>En el nodo %1, hay que dividir %2 por un número interior a su rango, %3.</translation>
    </message>
    <message>
        <source>Node %1 cannot close: it has no finite bound, so its box could hold anything.</source>
        <translation>El nodo %1 no puede cerrarse: no tiene cota finita, así que su caja podría contener cualquier cosa.</translation>
    </message>
    <message>
        <source>Node %1 cannot close: its bound, %2, has no best value to be compared with. Offer a feasible point first.</source>
        <translation>El nodo %1 no puede cerrarse: no hay un mejor valor con el que comparar su cota, %2. Propón antes un punto factible.</translation>
    </message>
    <message>
        <source>Node %1 cannot close: its bound, %2, is below the best value, %3, so it may hold a better point. With the gap, the bound must rise to %4.</source>
        <translation>El nodo %1 no puede cerrarse: su cota, %2, es menor que el mejor valor, %3, así que puede contener un punto mejor. Contando la brecha, la cota debe subir a %4.</translation>
    </message>
    <message>
        <source>Node %1 cannot close: its bound, %2, is above the best value, %3, so it may hold a better point. With the gap, the bound must fall to %4.</source>
        <translation>El nodo %1 no puede cerrarse: su cota, %2, es mayor que el mejor valor, %3, así que puede contener un punto mejor. Contando la brecha, la cota debe bajar a %4.</translation>
    </message>
    <message>
        <source>A point needs one number for each variable: that is %1, not %2.</source>
        <translation>Un punto necesita un número por variable: %1 en total, no %2.</translation>
    </message>
    <message>
        <source>A local search from %1 finds no feasible point. That proves nothing.</source>
        <translation>Una búsqueda local desde %1 no halla ningún punto factible. Eso no demuestra nada.</translation>
    </message>
    <message>
        <source>A local search ends at %1, but its value, %2, does not beat %3.</source>
        <translation>Una búsqueda local acaba en %1, pero su valor, %2, no mejora %3.</translation>
    </message>
    <message>
        <source>The point %1 is feasible, but its value, %2, does not beat %3.</source>
        <translation>El punto %1 es factible, pero su valor, %2, no mejora %3.</translation>
    </message>
    <message>
        <source>Tightening leaves no point of node %1 that beats the best value.</source>
        <translation>Al estrechar el nodo %1 no queda ningún punto que supere el mejor valor.</translation>
    </message>
    <message>
        <source>The constraints leave no feasible point in node %1.</source>
        <translation>Las restricciones no dejan ningún punto factible en el nodo %1.</translation>
    </message>
    <message>
        <source>Which variable to split, once the integers are whole.</source>
        <translation>Qué variable dividir, una vez que las enteras tienen valores enteros.</translation>
    </message>
    <message>
        <source>Shrink each box by interval arithmetic on the constraints.</source>
        <translation>Estrechar cada caja con aritmética de intervalos sobre las restricciones.</translation>
    </message>
    <message>
        <source>Also shrink it by the demand to beat the incumbent. It is needed where a variable lacks a bound.</source>
        <translation>Estrecharla también con la exigencia de superar al mejor punto. Hace falta si a una variable le falta una cota.</translation>
    </message>
    <message>
        <source>Where to minimise and maximise each variable over the relaxation.</source>
        <translation>Dónde minimizar y maximizar cada variable sobre la relajación.</translation>
    </message>
    <message>
        <source>Shrink each box by the multipliers of its relaxation.</source>
        <translation>Estrechar cada caja con los multiplicadores de su relajación.</translation>
    </message>
    <message>
        <source>Move a box to a face where the objective only improves towards it.</source>
        <translation>Reducir una caja a una de sus caras si el objetivo solo mejora hacia ella.</translation>
    </message>
    <message>
        <source>How often a node may add tangents at its relaxed solution.</source>
        <translation>Cuántas veces puede un nodo añadir tangentes en su solución relajada.</translation>
    </message>
    <message>
        <source>Relax curves and convex quadratics whole, and multiply rows into cuts. It is needed where endless ranges leave the objective with no bound.</source>
        <translation>Relajar de una pieza las curvas y las cuadráticas convexas, y multiplicar filas para obtener cortes. Hace falta si los rangos infinitos dejan sin cota al objetivo.</translation>
    </message>
    <message>
        <source>Keep the ranges of subexpressions, dive into promising children, and tighten up to the gap.</source>
        <translation>Conservar los rangos de las subexpresiones, profundizar en los hijos prometedores y estrechar hasta la brecha.</translation>
    </message>
    <message>
        <source>The LP solver: GLPK, or a dense simplex method while the LP is small.</source>
        <translation>Quién resuelve los PL: GLPK, o un símplex denso mientras el PL sea pequeño.</translation>
    </message>
    <message>
        <source>Spatial branch and bound on McCormick relaxations. It takes every model.</source>
        <translation>Ramificación y acotación espacial con relajaciones de McCormick. Admite cualquier modelo.</translation>
    </message>
    <message>
        <source>%1 ≤ %2 (node %3)</source>
        <translation>%1 ≤ %2 (nodo %3)</translation>
    </message>
    <message>
        <source>%1 ≥ %2 (node %3)</source>
        <translation>%1 ≥ %2 (nodo %3)</translation>
    </message>
    <message>
        <source>Your point %1 is feasible, and its value, %2, beats %3.</source>
        <translation>Tu punto %1 es factible, y su valor, %2, es mejor que %3.</translation>
    </message>
    <message>
        <source>Your point %1 is feasible, and its value, %2, is the first to beat.</source>
        <translation>Tu punto %1 es factible, y su valor, %2, es el primero que hay que mejorar.</translation>
    </message>
    <message>
        <source>You split node %1 into %2.</source>
        <translation>Divides el nodo %1 en %2.</translation>
    </message>
    <message>
        <source>Be the solver: choose the nodes and the splits yourself</source>
        <translation>Resuélvelo tú: elige los nodos y las divisiones</translation>
    </message>
    <message>
        <source>solving by hand needs a model with a variable</source>
        <translation>para resolver a mano hace falta un modelo con alguna variable</translation>
    </message>
    <message>
        <source>Compare the bound of node %1, %2, with the best value, %3. Could its box hold a point that is better by more than the gap? If not, close it.</source>
        <translation>Compara la cota del nodo %1, %2, con el mejor valor, %3. ¿Podría su caja contener un punto que lo mejore en más que la brecha? Si no, ciérralo.</translation>
    </message>
    <message>
        <source>But node %1 could have closed as it was, and your tree is two nodes larger for it.</source>
        <translation>Pero el nodo %1 podía cerrarse tal como estaba, y tu árbol tiene por ello dos nodos más.</translation>
    </message>
    <message>
        <source>No node is left open, which proves that the optimum lies between the bound, %1, and the best value found, %2, at %3.</source>
        <translation>No queda ningún nodo abierto, lo que demuestra que el óptimo está entre la cota, %1, y el mejor valor hallado, %2, en %3.</translation>
    </message>
    <message>
        <source>If it is prose, begin the line with &apos;\&apos;.</source>
        <translation>Si es prosa, empieza la línea con «\».</translation>
    </message>
    <message>
        <source>an event begins with first to fifth, next, previous or last</source>
        <translation>un evento empieza por first, second… fifth, next, previous o last</translation>
    </message>
    <message>
        <source>at most three values can be compared in a row</source>
        <translation>se pueden comparar como mucho tres valores seguidos</translation>
    </message>
    <message>
        <source>Use letters, digits and &apos;_&apos;, and no word that a query already knows.</source>
        <translation>Usa letras, cifras y «_», y ninguna palabra que una consulta ya conozca.</translation>
    </message>
    <message>
        <source>&apos;by-hand&apos; brings its own views, and stands alone</source>
        <translation>«by-hand» trae sus propias vistas y va solo</translation>
    </message>
    <message>
        <source>Use a decimal point, and put a comment on a line of its own.</source>
        <translation>Usa punto decimal, y pon los comentarios en una línea aparte.</translation>
    </message>
    <message>
        <source>&apos;\mathbb&apos; takes R, Z, N or Q</source>
        <translation>«\mathbb» admite R, Z, N o Q</translation>
    </message>
</context>
<context>
    <name>CutView</name>
    <message>
        <source>Estimators</source>
        <translation>Estimadores</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>from A %1 to B %2</source>
        <translation>de A %1 a B %2</translation>
    </message>
    <message>
        <source>contact</source>
        <translation>contacto</translation>
    </message>
    <message>
        <source>before the split</source>
        <translation>antes de dividir</translation>
    </message>
    <message>
        <source>A→B</source>
        <translation>A→B</translation>
    </message>
</context>
<context>
    <name>CuttingView</name>
    <message>
        <source>a slice through node %1</source>
        <translation>sección por el nodo %1</translation>
    </message>
    <message>
        <source>nothing better</source>
        <translation>nada mejor</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vacía</translation>
    </message>
    <message>
        <source>no bound</source>
        <translation>sin cota</translation>
    </message>
    <message>
        <source>could close</source>
        <translation>se puede cerrar</translation>
    </message>
</context>
<context>
    <name>DemandView</name>
    <message>
        <source>Demand</source>
        <translation>Exigencia</translation>
    </message>
    <message>
        <source>node %1 may hold something better</source>
        <translation>el nodo %1 puede tener algo mejor</translation>
    </message>
    <message>
        <source>node %1 cannot meet it</source>
        <translation>el nodo %1 no la cumple</translation>
    </message>
    <message>
        <source>node %1 has an infeasible convex problem</source>
        <translation>el problema convexo del nodo %1 es infactible</translation>
    </message>
    <message>
        <source>node %1 is too small to split</source>
        <translation>el nodo %1 ya no se puede dividir</translation>
    </message>
    <message>
        <source>reduction leaves nothing of node %1</source>
        <translation>la reducción vacía el nodo %1</translation>
    </message>
    <message>
        <source>There is no incumbent yet, so any feasible point will do.</source>
        <translation>Aún no hay mejor punto, así que vale cualquier punto factible.</translation>
    </message>
    <message>
        <source>demand %1</source>
        <translation>se exige %1</translation>
    </message>
    <message>
        <source>best %1</source>
        <translation>mejor %1</translation>
    </message>
    <message>
        <source>bound %1</source>
        <translation>cota %1</translation>
    </message>
</context>
<context>
    <name>Document</name>
    <message>
        <source>recovered.cota</source>
        <translation>recuperado.cota</translation>
    </message>
</context>
<context>
    <name>EstimatorView</name>
    <message>
        <source>Function to show</source>
        <translation>Función que se muestra</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automática</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objetivo</translation>
    </message>
    <message>
        <source>constraint %1</source>
        <translation>restricción %1</translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation>Estimador</translation>
    </message>
    <message>
        <source>node %1, a slice</source>
        <translation>nodo %1, sección</translation>
    </message>
    <message>
        <source>node %1</source>
        <translation>nodo %1</translation>
    </message>
    <message>
        <source>none on this box</source>
        <translation>no hay en esta caja</translation>
    </message>
    <message>
        <source>exact, as f is linear</source>
        <translation>exacto: f es lineal</translation>
    </message>
    <message>
        <source>off by up to %1</source>
        <translation>error ≤ %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>g: constraint %1</source>
        <translation>g: restricción %1</translation>
    </message>
    <message>
        <source>underestimator</source>
        <translation>subestimador</translation>
    </message>
    <message>
        <source>overestimator</source>
        <translation>sobrestimador</translation>
    </message>
    <message>
        <source>its limit</source>
        <translation>su límite</translation>
    </message>
    <message>
        <source>best value</source>
        <translation>mejor valor</translation>
    </message>
    <message>
        <source>relaxed solution</source>
        <translation>solución relajada</translation>
    </message>
</context>
<context>
    <name>Estimators</name>
    <message>
        <source>interval</source>
        <translation>intervalos</translation>
    </message>
    <message>
        <source>envelope</source>
        <translation>envolvente</translation>
    </message>
    <message>
        <source>alpha-bb</source>
        <translation>alfa-bb</translation>
    </message>
    <message>
        <source>mean-value</source>
        <translation>valor medio</translation>
    </message>
    <message>
        <source>piecewise-mccormick</source>
        <translation>mccormick a trozos</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Nearest point in a half-plane</source>
        <translation>Proyección sobre un semiplano</translation>
    </message>
    <message>
        <source>The first example of a barrier method: the path stays inside and nears the edge.</source>
        <translation>El primer ejemplo de un método de barrera: el camino va por dentro hacia el borde.</translation>
    </message>
    <message>
        <source>Below a parabola</source>
        <translation>Bajo una parábola</translation>
    </message>
    <message>
        <source>A convex objective is not enough: this region is reverse-convex.</source>
        <translation>No basta un objetivo convexo: esta región es convexa inversa.</translation>
    </message>
    <message>
        <source>The six-hump camel</source>
        <translation>El camello de seis jorobas</translation>
    </message>
    <message>
        <source>Six local minima, two of them global: where you start decides where you end.</source>
        <translation>Seis mínimos locales, dos de ellos globales: dónde empiezas decide dónde acabas.</translation>
    </message>
    <message>
        <source>A coupled concave quadratic</source>
        <translation>Cuadrática cóncava acoplada</translation>
    </message>
    <message>
        <source>A concave objective that is not separable, over the integer points of a polygon.</source>
        <translation>Un objetivo cóncavo no separable, sobre los puntos enteros de un polígono.</translation>
    </message>
    <message>
        <source>The farthest integer point</source>
        <translation>El punto entero más lejano</translation>
    </message>
    <message>
        <source>A concave minimum lies at an extreme point: here, the farthest from (4.2, 1.9).</source>
        <translation>Un mínimo cóncavo está en un punto extremo: aquí, el más lejano a (4.2, 1.9).</translation>
    </message>
    <message>
        <source>Costs that jump at zero</source>
        <translation>Costos que saltan en cero</translation>
    </message>
    <message>
        <source>Concave costs with a jump: the vertex (4, 3) looks good, but is not the best.</source>
        <translation>Costos cóncavos con salto: el vértice (4, 3) parece bueno, pero no es el mejor.</translation>
    </message>
    <message>
        <source>A small concave integer program</source>
        <translation>Un programa entero cóncavo</translation>
    </message>
    <message>
        <source>Secants bound a separable concave objective: the distance from (1.2, 0.6).</source>
        <translation>Las secantes acotan un objetivo cóncavo separable: la distancia a (1.2, 0.6).</translation>
    </message>
    <message>
        <source>Fixed charges</source>
        <translation>Cargos fijos</translation>
    </message>
    <message>
        <source>Each activity in use pays a fixed charge, which makes linear costs concave.</source>
        <translation>Cada actividad en uso paga un cargo fijo, que hace cóncavos los costos lineales.</translation>
    </message>
    <message>
        <source>A funnel with many local minima</source>
        <translation>Un embudo con muchos mínimos</translation>
    </message>
    <message>
        <source>With fit-linear, the fit finds the deepest basin, which a local solve from the best sample misses.</source>
        <translation>fit-linear halla la cuenca más honda; una búsqueda local desde la mejor muestra, no.</translation>
    </message>
    <message>
        <source>Hartman&apos;s function</source>
        <translation>La función de Hartman</translation>
    </message>
    <message>
        <source>Four wells in three variables, seen through a slice.</source>
        <translation>Cuatro pozos en tres variables, vistos en una sección.</translation>
    </message>
    <message>
        <source>Haverly&apos;s pooling problem</source>
        <translation>Las mezclas de Haverly</translation>
    </message>
    <message>
        <source>Blending makes bilinear terms: p is the sulphur content of the pool.</source>
        <translation>Mezclar crea términos bilineales: p es el contenido de azufre del depósito.</translation>
    </message>
    <message>
        <source>A well that the samples miss</source>
        <translation>Un pozo que escapa a las muestras</translation>
    </message>
    <message>
        <source>With fit-linear, the fit follows the broad valley and passes high above the well that holds the minimum.</source>
        <translation>fit-linear sigue el valle ancho y pasa muy por encima del pozo que tiene el mínimo.</translation>
    </message>
    <message>
        <source>Himmelblau&apos;s function, maximised</source>
        <translation>Himmelblau, maximizada</translation>
    </message>
    <message>
        <source>In a maximisation the bounds come from above, and the best point lies on an edge.</source>
        <translation>Al maximizar, las cotas vienen de arriba; el mejor punto está en un borde.</translation>
    </message>
    <message>
        <source>Under a hyperbola</source>
        <translation>Bajo una hipérbola</translation>
    </message>
    <message>
        <source>One bilinear constraint gives a linear objective two local minima.</source>
        <translation>Una restricción bilineal da dos mínimos locales a un objetivo lineal.</translation>
    </message>
    <message>
        <source>An inner integer point</source>
        <translation>Un punto entero interior</translation>
    </message>
    <message>
        <source>The best integer point is no vertex of the polygon, so rounding does not find it.</source>
        <translation>El mejor punto entero no es un vértice del polígono: redondear no lo encuentra.</translation>
    </message>
    <message>
        <source>Islands</source>
        <translation>Islas</translation>
    </message>
    <message>
        <source>The camel on a region of many pieces: a local method never leaves its own.</source>
        <translation>El camello en una región de muchos trozos: un método local nunca sale del suyo.</translation>
    </message>
    <message>
        <source>A corner of two constraints</source>
        <translation>Esquina de dos restricciones</translation>
    </message>
    <message>
        <source>The KKT conditions: both constraints are active, each with multiplier 2/3.</source>
        <translation>Las condiciones KKT: ambas restricciones están activas, con multiplicador 2/3.</translation>
    </message>
    <message>
        <source>Outside a disc</source>
        <translation>Fuera de un disco</translation>
    </message>
    <message>
        <source>Termwise secants give x + y &lt;= 11/3; the convex hull gives x + y &lt;= 5 - sqrt(2).</source>
        <translation>Las secantes dan x + y &lt;= 11/3; la envoltura convexa da x + y &lt;= 5 - sqrt(2).</translation>
    </message>
    <message>
        <source>Nearest point on a line</source>
        <translation>Proyección sobre una recta</translation>
    </message>
    <message>
        <source>The first example of a penalty method: the path nears the line from outside.</source>
        <translation>El primer ejemplo de penalización: el camino se acerca a la recta desde fuera.</translation>
    </message>
    <message>
        <source>A ratio and a product</source>
        <translation>Un cociente y un producto</translation>
    </message>
    <message>
        <source>A fractional term and a bilinear term, each with its own estimators.</source>
        <translation>Un término fraccionario y otro bilineal, cada uno con sus estimadores.</translation>
    </message>
    <message>
        <source>Two reactors in series</source>
        <translation>Dos reactores en serie</translation>
    </message>
    <message>
        <source>Three local optima lie within 4% of each other, and only a proof tells them apart.</source>
        <translation>Tres óptimos locales difieren menos de un 4%, y solo una demostración los distingue.</translation>
    </message>
    <message>
        <source>A cubic for RLT</source>
        <translation>Una cúbica para RLT</translation>
    </message>
    <message>
        <source>Degree 3 in two variables: 7 RLT variables and 20 bound factors.</source>
        <translation>Grado 3 en dos variables: 7 variables RLT y 20 factores de cota.</translation>
    </message>
    <message>
        <source>An exact RLT bound</source>
        <translation>Una cota RLT exacta</translation>
    </message>
    <message>
        <source>A quadratic program in three variables whose root RLT bound is already exact.</source>
        <translation>Un programa cuadrático de tres variables cuya cota RLT ya es exacta en la raíz.</translation>
    </message>
    <message>
        <source>The saddle in integers</source>
        <translation>La silla en enteros</translation>
    </message>
    <message>
        <source>Integers and a bilinear objective in one tree; the objective is not concave.</source>
        <translation>Enteros y un objetivo bilineal en un mismo árbol; el objetivo no es cóncavo.</translation>
    </message>
    <message>
        <source>A saddle on a polygon</source>
        <translation>Una silla sobre un polígono</translation>
    </message>
    <message>
        <source>McCormick planes bound a bilinear objective whose minimum lies inside an edge.</source>
        <translation>Los planos de McCormick acotan un objetivo bilineal con el mínimo dentro de un lado.</translation>
    </message>
    <message>
        <source>Transport from 3 factories</source>
        <translation>Transporte desde 3 fábricas</translation>
    </message>
    <message>
        <source>Concave production costs and 3 warehouses: only a few variables are nonlinear.</source>
        <translation>Costos de producción cóncavos y 3 almacenes: pocas variables son no lineales.</translation>
    </message>
    <message>
        <source>Transport from 4 factories</source>
        <translation>Transporte desde 4 fábricas</translation>
    </message>
    <message>
        <source>With 10 warehouses there are 44 variables, but only 4 make the problem hard.</source>
        <translation>Con 10 almacenes hay 44 variables, pero solo 4 hacen difícil el problema.</translation>
    </message>
    <message>
        <source>Transport from 5 factories</source>
        <translation>Transporte desde 5 fábricas</translation>
    </message>
    <message>
        <source>The work grows with the number of factories, not with the number of routes.</source>
        <translation>El trabajo crece con el número de fábricas, no con el de rutas.</translation>
    </message>
    <message>
        <source>Between two quartics</source>
        <translation>Entre dos cuárticas</translation>
    </message>
    <message>
        <source>Two quartic constraints pinch the region into two parts.</source>
        <translation>Dos restricciones de grado 4 estrangulan la región en dos partes.</translation>
    </message>
    <message>
        <source>Two waves</source>
        <translation>Dos ondas</translation>
    </message>
    <message>
        <source>One variable and three local minima: the whole method on a single curve.</source>
        <translation>Una variable y tres mínimos locales: todo el método en una sola curva.</translation>
    </message>
</context>
<context>
    <name>ExpressionView</name>
    <message>
        <source>Expression</source>
        <translation>Expresión</translation>
    </message>
</context>
<context>
    <name>FitSurfaceView</name>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Brechas</translation>
    </message>
    <message>
        <source>the residual is their sum</source>
        <translation>el residuo es su suma</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>ajuste</translation>
    </message>
    <message>
        <source>sample, on its gap</source>
        <translation>muestra y su brecha</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>brecha</translation>
    </message>
</context>
<context>
    <name>FitView</name>
    <message>
        <source>fit above f: no bound</source>
        <translation>ajuste sobre f: no acota</translation>
    </message>
    <message>
        <source>fit below f: no bound</source>
        <translation>ajuste bajo f: no acota</translation>
    </message>
</context>
<context>
    <name>FormView</name>
    <message>
        <source>Standard form</source>
        <translation>Forma estándar</translation>
    </message>
    <message>
        <source>%1: bounds pass down</source>
        <translation>%1: las cotas bajan</translation>
    </message>
    <message>
        <source>%1: bounds pass up</source>
        <translation>%1: las cotas suben</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>auxiliary</source>
        <translation>auxiliar</translation>
    </message>
    <message>
        <source>just narrowed</source>
        <translation>recién estrechado</translation>
    </message>
    <message>
        <source>variable or row</source>
        <translation>variable o fila</translation>
    </message>
    <message>
        <source>range</source>
        <translation>rango</translation>
    </message>
</context>
<context>
    <name>GapView</name>
    <message>
        <source>Estimator to map</source>
        <translation>Estimador del mapa</translation>
    </message>
    <message>
        <source>estimator</source>
        <translation>estimador</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Brecha</translation>
    </message>
    <message>
        <source>%1, in a slice</source>
        <translation>%1, en sección</translation>
    </message>
    <message>
        <source>none</source>
        <translation>no hay</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <translation>%1: %2 → %3</translation>
    </message>
    <message>
        <source>%1: up to %2</source>
        <translation>%1: hasta %2</translation>
    </message>
    <message>
        <source>%1: none on this side</source>
        <translation>%1: nada por este lado</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>brecha</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Keys and manual</source>
        <translation>Teclas y manual</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>The next view or control</source>
        <translation>La siguiente vista o control</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Mayúsculas+flechas</translation>
    </message>
    <message>
        <source>Pan or turn the view</source>
        <translation>Desplazar o girar la vista</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>The pages of the manual are in English.</source>
        <translation>Las páginas del manual están en inglés.</translation>
    </message>
</context>
<context>
    <name>KktView</name>
    <message>
        <source>KKT conditions</source>
        <translation>Condiciones KKT</translation>
    </message>
    <message>
        <source>arrows projected</source>
        <translation>flechas proyectadas</translation>
    </message>
    <message>
        <source>at the point you picked</source>
        <translation>en el punto elegido</translation>
    </message>
    <message>
        <source>click any point</source>
        <translation>haz clic en un punto</translation>
    </message>
    <message>
        <source>at the iterate</source>
        <translation>en el iterado</translation>
    </message>
    <message>
        <source>outward gradients</source>
        <translation>gradientes hacia fuera</translation>
    </message>
    <message>
        <source>their cone</source>
        <translation>su cono</translation>
    </message>
    <message>
        <source>a way to improve</source>
        <translation>vía de mejora</translation>
    </message>
    <message>
        <source>is broken by %1</source>
        <translation>se viola en %1</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
</context>
<context>
    <name>LabPanel</name>
    <message>
        <source>Function</source>
        <translation>Función</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Eje horizontal</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Eje vertical</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Ejes</translation>
    </message>
    <message>
        <source>Slices</source>
        <translation>Tramos</translation>
    </message>
    <message>
        <source>under</source>
        <translation>debajo</translation>
    </message>
    <message>
        <source>over</source>
        <translation>encima</translation>
    </message>
    <message>
        <source>under, and over</source>
        <translation>debajo y encima</translation>
    </message>
    <message>
        <source>over, and under</source>
        <translation>encima y debajo</translation>
    </message>
    <message>
        <source>Gaps are measured on the side that is named first.</source>
        <translation>Las brechas se miden por el lado que se nombra primero.</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Lados</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>División</translation>
    </message>
    <message>
        <source>none</source>
        <translation>no</translation>
    </message>
    <message>
        <source>McCormick&apos;s planes, one by one</source>
        <translation>Los planos de McCormick, uno a uno</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>Planos</translation>
    </message>
    <message>
        <source>objective: %1</source>
        <translation>objetivo: %1</translation>
    </message>
    <message>
        <source>constraint %1: %2</source>
        <translation>restricción %1: %2</translation>
    </message>
    <message>
        <source>divide %1</source>
        <translation>dividir %1</translation>
    </message>
    <message>
        <source> of %1</source>
        <translation> de %1</translation>
    </message>
    <message>
        <source>The lab opened on the box of node %1.</source>
        <translation>El laboratorio se abrió en la caja del nodo %1.</translation>
    </message>
    <message>
        <source>The model lacks some bounds, so this box is only a part.</source>
        <translation>Al modelo le faltan cotas, así que esta caja es solo una parte.</translation>
    </message>
    <message>
        <source>Drag the box by its corners or edges. A double click puts it back.</source>
        <translation>Arrastra las esquinas o los lados de la caja. Un doble clic la restablece.</translation>
    </message>
</context>
<context>
    <name>LabView</name>
    <message>
        <source>No variable of this function can move in the box.</source>
        <translation>Ninguna variable de esta función puede moverse en la caja.</translation>
    </message>
    <message>
        <source>Choose an estimator.</source>
        <translation>Elige un estimador.</translation>
    </message>
    <message>
        <source>%1, approximate</source>
        <translation>%1, aproximado</translation>
    </message>
</context>
<context>
    <name>LandscapePlot</name>
    <message>
        <source>infeasible</source>
        <translation>infactible</translation>
    </message>
    <message>
        <source>equality</source>
        <translation>igualdad</translation>
    </message>
    <message>
        <source>integer point</source>
        <translation>punto entero</translation>
    </message>
    <message>
        <source>whole values</source>
        <translation>valores enteros</translation>
    </message>
    <message>
        <source>constraint n</source>
        <translation>restricción n</translation>
    </message>
    <message>
        <source>n</source>
        <translation>n</translation>
    </message>
</context>
<context>
    <name>LineRegionView</name>
    <message>
        <source>region</source>
        <translation>región</translation>
    </message>
    <message>
        <source>level to beat</source>
        <translation>nivel a mejorar</translation>
    </message>
    <message>
        <source>main problem</source>
        <translation>problema principal</translation>
    </message>
</context>
<context>
    <name>LocalRegionView</name>
    <message>
        <source>Try another value of the parameter</source>
        <translation>Prueba otro valor del parámetro</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>a slice through the iterate</source>
        <translation>sección por el iterado</translation>
    </message>
    <message>
        <source>%1, condition number %2</source>
        <translation>%1, condición %2</translation>
    </message>
    <message>
        <source>minimisers</source>
        <translation>mínimos</translation>
    </message>
    <message>
        <source>path</source>
        <translation>camino</translation>
    </message>
    <message>
        <source>with the penalty</source>
        <translation>con penalización</translation>
    </message>
    <message>
        <source>for the slider</source>
        <translation>del deslizador</translation>
    </message>
</context>
<context>
    <name>Marks</name>
    <message>
        <source>closed: %1</source>
        <translation>cerrado: %1</translation>
    </message>
    <message>
        <source>no better</source>
        <translation>no mejora</translation>
    </message>
    <message>
        <source>within gap</source>
        <translation>resuelto</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vacío</translation>
    </message>
    <message>
        <source>too small</source>
        <translation>diminuto</translation>
    </message>
</context>
<context>
    <name>MethodView</name>
    <message>
        <source>Tightening LPs</source>
        <translation>PL para estrechar</translation>
    </message>
    <message>
        <source>what the LP can reach</source>
        <translation>lo que alcanza el PL</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>eliminado</translation>
    </message>
    <message>
        <source>max %1</source>
        <translation>máx %1</translation>
    </message>
    <message>
        <source>min %1</source>
        <translation>mín %1</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>infactible</translation>
    </message>
    <message>
        <source>node %1</source>
        <translation>nodo %1</translation>
    </message>
</context>
<context>
    <name>ModelView</name>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
</context>
<context>
    <name>MoveBar</name>
    <message>
        <source>Next node</source>
        <translation>Otro nodo</translation>
    </message>
    <message>
        <source>Pick the next open node</source>
        <translation>Elegir el siguiente nodo abierto</translation>
    </message>
    <message>
        <source>Pick the previous open node</source>
        <translation>Elegir el nodo abierto anterior</translation>
    </message>
    <message>
        <source>Close node</source>
        <translation>Cerrar nodo</translation>
    </message>
    <message>
        <source>Close this node</source>
        <translation>Cerrar este nodo</translation>
    </message>
    <message>
        <source>Variable to split</source>
        <translation>Variable que se divide</translation>
    </message>
    <message>
        <source>Place to split</source>
        <translation>Punto de división</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Dividir</translation>
    </message>
    <message>
        <source>Split this node at the line</source>
        <translation>Dividir este nodo por la línea</translation>
    </message>
    <message>
        <source>Turn the line to the next variable</source>
        <translation>Pasar la línea a la siguiente variable</translation>
    </message>
    <message>
        <source>Type the place to split</source>
        <translation>Escribir el punto de división</translation>
    </message>
    <message>
        <source>Offer relaxed</source>
        <translation>Usar relajada</translation>
    </message>
    <message>
        <source>Offer the relaxed solution</source>
        <translation>Proponer la solución relajada</translation>
    </message>
    <message>
        <source>Type point…</source>
        <translation>Otro punto…</translation>
    </message>
    <message>
        <source>Type a point to offer</source>
        <translation>Escribir un punto para proponerlo</translation>
    </message>
    <message>
        <source>Local search</source>
        <translation>Búsqueda local</translation>
    </message>
    <message>
        <source>Search locally, from the point just offered or the relaxed solution</source>
        <translation>Buscar localmente, desde el punto recién propuesto o la solución relajada</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Undo the last move</source>
        <translation>Deshacer la última jugada</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Ask for a hint</source>
        <translation>Pedir una pista</translation>
    </message>
    <message>
        <source>Finish for me</source>
        <translation>Autocompletar</translation>
    </message>
    <message>
        <source>Let the solver finish the tree</source>
        <translation>Dejar que el algoritmo termine el árbol</translation>
    </message>
    <message>
        <source>Move the line left</source>
        <translation>Mover la línea a la izquierda</translation>
    </message>
    <message>
        <source>Move the line a little left</source>
        <translation>Mover la línea un poco a la izquierda</translation>
    </message>
    <message>
        <source>Move the line right</source>
        <translation>Mover la línea a la derecha</translation>
    </message>
    <message>
        <source>Move the line a little right</source>
        <translation>Mover la línea un poco a la derecha</translation>
    </message>
    <message>
        <source>Move the line down</source>
        <translation>Bajar la línea</translation>
    </message>
    <message>
        <source>Move the line a little down</source>
        <translation>Bajar un poco la línea</translation>
    </message>
    <message>
        <source>Move the line up</source>
        <translation>Subir la línea</translation>
    </message>
    <message>
        <source>Move the line a little up</source>
        <translation>Subir un poco la línea</translation>
    </message>
    <message>
        <source>Offer a point</source>
        <translation>Proponer un punto</translation>
    </message>
    <message>
        <source>A value for each variable, in the model&apos;s order, with spaces between:</source>
        <translation>Un valor por variable, en el orden del modelo y separados por espacios:</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
</context>
<context>
    <name>MovePlot</name>
    <message>
        <source>linearised</source>
        <translation>linealizada</translation>
    </message>
    <message>
        <source>step</source>
        <translation>paso</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>rechazado</translation>
    </message>
    <message>
        <source>Newton&apos;s method</source>
        <translation>método de Newton</translation>
    </message>
    <message>
        <source>trust region</source>
        <translation>región de confianza</translation>
    </message>
    <message>
        <source>the LP&apos;s region</source>
        <translation>región del PL</translation>
    </message>
    <message>
        <source>quadratic model</source>
        <translation>modelo cuadrático</translation>
    </message>
    <message>
        <source>proposed</source>
        <translation>propuesto</translation>
    </message>
    <message>
        <source>tangent step</source>
        <translation>paso tangente</translation>
    </message>
    <message>
        <source>restoration</source>
        <translation>restauración</translation>
    </message>
    <message>
        <source>reduced gradients</source>
        <translation>gradientes reducidos</translation>
    </message>
</context>
<context>
    <name>NetworkView</name>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>production %1 + transport %2 = %3</source>
        <translation>producción %1 + transporte %2 = %3</translation>
    </message>
    <message>
        <source>factory at work</source>
        <translation>fábrica activa</translation>
    </message>
    <message>
        <source>flow × its unit cost</source>
        <translation>flujo × costo unitario</translation>
    </message>
    <message>
        <source>customer and demand</source>
        <translation>cliente y demanda</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>hasta %1</translation>
    </message>
</context>
<context>
    <name>PathsView</name>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>Caminos</translation>
    </message>
    <message>
        <source>several methods, one start</source>
        <translation>un solo inicio</translation>
    </message>
    <message>
        <source>%1: f = %2 at k = %3</source>
        <translation>%1: f = %2 en k = %3</translation>
    </message>
    <message>
        <source>%1: cut short</source>
        <translation>%1: interrumpido</translation>
    </message>
    <message>
        <source>%1: fails</source>
        <translation>%1: falla</translation>
    </message>
</context>
<context>
    <name>PlanesView</name>
    <message>
        <source>McCormick&apos;s planes</source>
        <translation>Planos de McCormick</translation>
    </message>
    <message>
        <source>This function has no product or ratio with finite ranges.</source>
        <translation>Esta función no tiene productos ni cocientes con rangos finitos.</translation>
    </message>
    <message>
        <source>Term to show</source>
        <translation>Término que se muestra</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>Planos</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>term</source>
        <translation>término</translation>
    </message>
    <message>
        <source>natural</source>
        <translation>natural</translation>
    </message>
    <message>
        <source>mean-value</source>
        <translation>valor medio</translation>
    </message>
    <message>
        <source>The model is linear, and needs no planes.</source>
        <translation>El modelo es lineal, y no necesita planos.</translation>
    </message>
    <message>
        <source>diagonal</source>
        <translation>diagonal</translation>
    </message>
</context>
<context>
    <name>PlansView</name>
    <message>
        <source>Plans</source>
        <translation>Planes</translation>
    </message>
    <message>
        <source>the corners, then each node&apos;s</source>
        <translation>las esquinas, y uno por nodo</translation>
    </message>
    <message>
        <source>production</source>
        <translation>producción</translation>
    </message>
    <message>
        <source>transport</source>
        <translation>transporte</translation>
    </message>
    <message>
        <source>best</source>
        <translation>mejor</translation>
    </message>
    <message>
        <source>No plan has been tried yet.</source>
        <translation>Aún no se ha probado ningún plan.</translation>
    </message>
</context>
<context>
    <name>PolytopeView</name>
    <message>
        <source>region</source>
        <translation>región</translation>
    </message>
    <message>
        <source>rank</source>
        <translation>orden</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>corte</translation>
    </message>
    <message>
        <source>its convex set</source>
        <translation>conjunto convexo</translation>
    </message>
</context>
<context>
    <name>ProgressView</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>f = %1 after iteration %2</source>
        <translation>f = %1 en la iteración %2</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objetivo</translation>
    </message>
    <message>
        <source>infeasibility</source>
        <translation>infactibilidad</translation>
    </message>
    <message>
        <source>KKT error</source>
        <translation>error KKT</translation>
    </message>
    <message>
        <source>The method could not start.</source>
        <translation>El método no pudo empezar.</translation>
    </message>
</context>
<context>
    <name>RangeBars</name>
    <message>
        <source>%1–%2 of %3</source>
        <translation>%1–%2 de %3</translation>
    </message>
</context>
<context>
    <name>RankingView</name>
    <message>
        <source>Vertices</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>in rank order</source>
        <translation>por orden</translation>
    </message>
    <message>
        <source>estimator</source>
        <translation>estimador</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objetivo</translation>
    </message>
    <message>
        <source>not an integer point</source>
        <translation>punto no entero</translation>
    </message>
    <message>
        <source>No vertex is ranked in this run.</source>
        <translation>En esta ejecución no se ordena ningún vértice.</translation>
    </message>
    <message>
        <source>rank</source>
        <translation>orden</translation>
    </message>
</context>
<context>
    <name>ReductionView</name>
    <message>
        <source>Range reduction</source>
        <translation>Reducción de rangos</translation>
    </message>
    <message>
        <source>%1: test %2, a probe</source>
        <translation>%1: prueba %2, sondeo</translation>
    </message>
    <message>
        <source>%1: test %2</source>
        <translation>%1: prueba %2</translation>
    </message>
    <message>
        <source>multiplier&apos;s line</source>
        <translation>recta del multiplicador</translation>
    </message>
    <message>
        <source>best value</source>
        <translation>mejor valor</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>eliminado</translation>
    </message>
    <message>
        <source>relaxation&apos;s value</source>
        <translation>valor relajado</translation>
    </message>
    <message>
        <source>No multiplier has removed anything from this box.</source>
        <translation>Ningún multiplicador ha quitado nada de esta caja.</translation>
    </message>
    <message>
        <source>The tests begin once there is a value to beat.</source>
        <translation>Las pruebas empiezan cuando hay un valor que mejorar.</translation>
    </message>
    <message>
        <source>infeasible here</source>
        <translation>aquí infactible</translation>
    </message>
    <message>
        <source>slope %1</source>
        <translation>pendiente %1</translation>
    </message>
    <message>
        <source>new bound %1</source>
        <translation>nueva cota %1</translation>
    </message>
    <message>
        <source>slack</source>
        <translation>holgura</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>ReformulationView</name>
    <message>
        <source>Reformulation</source>
        <translation>Reformulación</translation>
    </message>
    <message>
        <source>constraints: %1 linear, %2 convex, %3 concave</source>
        <translation>restr. lineales: %1, convexas: %2, cóncavas: %3</translation>
    </message>
    <message>
        <source>The model is convex, so one region settles it.</source>
        <translation>El modelo es convexo, así que basta una región.</translation>
    </message>
    <message>
        <source>products</source>
        <translation>productos</translation>
    </message>
    <message>
        <source>%1   for %2 ≤ %3 ≤ %4</source>
        <translation>%1   para %2 ≤ %3 ≤ %4</translation>
    </message>
    <message>
        <source>its argument</source>
        <translation>su argumento</translation>
    </message>
    <message>
        <source>concave</source>
        <translation>cóncavo</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
</context>
<context>
    <name>RegionView</name>
    <message>
        <source>Horizontal axis</source>
        <translation>Eje horizontal</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Eje vertical</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>a slice through the best point</source>
        <translation>sección por el mejor punto</translation>
    </message>
    <message>
        <source>a slice through the centre</source>
        <translation>sección por el centro</translation>
    </message>
    <message>
        <source>best point</source>
        <translation>mejor punto</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objetivo</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>infactible</translation>
    </message>
</context>
<context>
    <name>RelaxationDialog</name>
    <message>
        <source>The relaxation as a model</source>
        <translation>La relajación como modelo</translation>
    </message>
    <message>
        <source>This node has no relaxation. Click on one that has, in the tree.</source>
        <translation>Este nodo no tiene relajación. Haz clic en el árbol en uno que la tenga.</translation>
    </message>
    <message>
        <source>&amp;Save with every digit…</source>
        <translation>&amp;Guardar con todas las cifras…</translation>
    </message>
</context>
<context>
    <name>ReplyStrip</name>
    <message>
        <source>none yet</source>
        <translation>aún no hay</translation>
    </message>
    <message>
        <source>Bound of node %1</source>
        <translation>Cota del nodo %1</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Cota</translation>
    </message>
    <message>
        <source>Best value</source>
        <translation>Mejor valor</translation>
    </message>
    <message>
        <source>Your nodes</source>
        <translation>Tus nodos</translation>
    </message>
    <message>
        <source>The solver&apos;s</source>
        <translation>Del algoritmo</translation>
    </message>
    <message>
        <source>The solver alone stopped before it had a proof.</source>
        <translation>Por su cuenta, el algoritmo se detuvo sin llegar a una demostración.</translation>
    </message>
    <message>
        <source>The solver finished your tree.</source>
        <translation>El algoritmo terminó tu árbol.</translation>
    </message>
    <message>
        <source>Your tree is smaller than the solver&apos;s.</source>
        <translation>Tu árbol es menor que el del algoritmo.</translation>
    </message>
    <message>
        <source>Your tree is as small as the solver&apos;s.</source>
        <translation>Tu árbol es tan pequeño como el del algoritmo.</translation>
    </message>
    <message>
        <source>The solver needs fewer nodes. Can you match it?</source>
        <translation>El algoritmo necesita menos nodos. ¿Puedes igualarlo?</translation>
    </message>
</context>
<context>
    <name>ResidualView</name>
    <message>
        <source>Residual</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>LPs</source>
        <translation>PL resueltos</translation>
    </message>
</context>
<context>
    <name>RltView</name>
    <message>
        <source>Semidefinite cut</source>
        <translation>Corte semidefinido</translation>
    </message>
    <message>
        <source>Broken identities</source>
        <translation>Identidades violadas</translation>
    </message>
    <message>
        <source>Bound factors</source>
        <translation>Factores de cota</translation>
    </message>
    <message>
        <source>%1: [ ] is one variable</source>
        <translation>%1: [ ] es una variable</translation>
    </message>
    <message>
        <source>by J-sets</source>
        <translation>por J-conjuntos</translation>
    </message>
    <message>
        <source>all of them</source>
        <translation>todos</translation>
    </message>
    <message>
        <source>No bounds are multiplied yet.</source>
        <translation>Aún no se ha multiplicado ninguna cota.</translation>
    </message>
    <message>
        <source>The model is linear.</source>
        <translation>El modelo es lineal.</translation>
    </message>
    <message>
        <source>RLT variables</source>
        <translation>variables RLT</translation>
    </message>
    <message>
        <source>bound factors</source>
        <translation>factores de cota</translation>
    </message>
    <message>
        <source>all of degree %1</source>
        <translation>todos, grado %1</translation>
    </message>
    <message>
        <source>J-sets</source>
        <translation>J-conjuntos</translation>
    </message>
    <message>
        <source>products are taken for</source>
        <translation>se toman productos para</translation>
    </message>
    <message>
        <source>and left out for</source>
        <translation>y se omiten para</translation>
    </message>
    <message>
        <source>product</source>
        <translation>producto</translation>
    </message>
    <message>
        <source>linearised row</source>
        <translation>fila linealizada</translation>
    </message>
    <message>
        <source>eigenvector a</source>
        <translation>vector propio a</translation>
    </message>
    <message>
        <source>The LP&apos;s matrix of products, with the box scaled to [0, 1]</source>
        <translation>La matriz de productos del PL, con la caja escalada a [0, 1]</translation>
    </message>
    <message>
        <source>eigenvalue %1 &lt; 0</source>
        <translation>valor propio %1 &lt; 0</translation>
    </message>
    <message>
        <source>cut: %1</source>
        <translation>corte: %1</translation>
    </message>
    <message>
        <source>should hold</source>
        <translation>debe cumplirse</translation>
    </message>
    <message>
        <source>left</source>
        <translation>izq.</translation>
    </message>
    <message>
        <source>right</source>
        <translation>der.</translation>
    </message>
    <message>
        <source>error</source>
        <translation>error</translation>
    </message>
    <message>
        <source>each variable&apos;s score: %1</source>
        <translation>puntos de cada variable: %1</translation>
    </message>
</context>
<context>
    <name>SamplesView</name>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>all of them, over a slice</source>
        <translation>todas, sobre una sección</translation>
    </message>
    <message>
        <source>sample</source>
        <translation>muestra</translation>
    </message>
    <message>
        <source>touched</source>
        <translation>tocada</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>ajuste</translation>
    </message>
    <message>
        <source>border of a piece</source>
        <translation>borde de un trozo</translation>
    </message>
    <message>
        <source>fit&apos;s guess</source>
        <translation>conjetura</translation>
    </message>
    <message>
        <source>polished</source>
        <translation>refinada</translation>
    </message>
    <message>
        <source>from the best sample</source>
        <translation>desde la mejor muestra</translation>
    </message>
    <message>
        <source>The value at this point:</source>
        <translation>El valor en este punto:</translation>
    </message>
    <message>
        <source>That is not a number. The value at this point:</source>
        <translation>Eso no es un número. El valor en este punto:</translation>
    </message>
    <message>
        <source>Add a sample</source>
        <translation>Añadir una muestra</translation>
    </message>
</context>
<context>
    <name>SearchRegionView</name>
    <message>
        <source>node %1</source>
        <translation>nodo %1</translation>
    </message>
    <message>
        <source>every box is closed</source>
        <translation>todas las cajas cerradas</translation>
    </message>
    <message>
        <source>box</source>
        <translation>caja</translation>
    </message>
    <message>
        <source>estimator</source>
        <translation>estimador</translation>
    </message>
    <message>
        <source>relaxed region</source>
        <translation>región relajada</translation>
    </message>
    <message>
        <source>relaxed solution</source>
        <translation>solución relajada</translation>
    </message>
    <message>
        <source>tightened</source>
        <translation>estrechado</translation>
    </message>
    <message>
        <source>improves without end</source>
        <translation>mejora sin fin</translation>
    </message>
</context>
<context>
    <name>SetsView</name>
    <message>
        <source>true set</source>
        <translation>conjunto exacto</translation>
    </message>
    <message>
        <source>Relaxed sets</source>
        <translation>Conjuntos relajados</translation>
    </message>
    <message>
        <source>%1: %2%</source>
        <translation>%1: %2%</translation>
    </message>
    <message>
        <source>Choose a constraint to see its relaxed sets.</source>
        <translation>Elige una restricción para ver sus conjuntos relajados.</translation>
    </message>
</context>
<context>
    <name>SolverTreeView</name>
    <message>
        <source>The solver&apos;s tree</source>
        <translation>El árbol del algoritmo</translation>
    </message>
</context>
<context>
    <name>StartView</name>
    <message>
        <source>start: drag it</source>
        <translation>inicio: arrástralo</translation>
    </message>
    <message>
        <source>start</source>
        <translation>inicio</translation>
    </message>
</context>
<context>
    <name>StepList</name>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
</context>
<context>
    <name>SurfacesView</name>
    <message>
        <source>Estimators</source>
        <translation>Estimadores</translation>
    </message>
    <message>
        <source>not convex</source>
        <translation>no convexo</translation>
    </message>
    <message>
        <source>not concave</source>
        <translation>no cóncavo</translation>
    </message>
    <message>
        <source>contact</source>
        <translation>contacto</translation>
    </message>
    <message>
        <source>This function has one variable, so its cut shows all of it.</source>
        <translation>Esta función tiene una sola variable, así que su perfil la muestra entera.</translation>
    </message>
    <message>
        <source>parent</source>
        <translation>padre</translation>
    </message>
    <message>
        <source>children</source>
        <translation>hijos</translation>
    </message>
</context>
<context>
    <name>TermsView</name>
    <message>
        <source>Secants</source>
        <translation>Secantes</translation>
    </message>
    <message>
        <source>node %1</source>
        <translation>nodo %1</translation>
    </message>
    <message>
        <source>of every node</source>
        <translation>de todos los nodos</translation>
    </message>
    <message>
        <source>term</source>
        <translation>término</translation>
    </message>
    <message>
        <source>secant</source>
        <translation>secante</translation>
    </message>
    <message>
        <source>chord</source>
        <translation>cuerda</translation>
    </message>
    <message>
        <source>parallel line</source>
        <translation>paralela</translation>
    </message>
    <message>
        <source>relaxed solution</source>
        <translation>solución relajada</translation>
    </message>
    <message>
        <source>best point</source>
        <translation>mejor punto</translation>
    </message>
    <message>
        <source>There is no concave term of one argument to show.</source>
        <translation>No hay ningún término cóncavo de un argumento que mostrar.</translation>
    </message>
    <message>
        <source>%1 of %2 terms</source>
        <translation>%1 de %2 términos</translation>
    </message>
</context>
<context>
    <name>TextTable</name>
    <message>
        <source>rows %1 to %2 of %3</source>
        <translation>filas %1 a %2 de %3</translation>
    </message>
</context>
<context>
    <name>TreePlot</name>
    <message>
        <source>feasible side</source>
        <translation>lado factible</translation>
    </message>
</context>
<context>
    <name>TreeView</name>
    <message>
        <source>Tree</source>
        <translation>Árbol</translation>
    </message>
    <message>
        <source>1 node, %1 open</source>
        <translation>1 nodo; abiertos: %1</translation>
    </message>
    <message>
        <source>%1 nodes, %2 open</source>
        <translation>%1 nodos; abiertos: %2</translation>
    </message>
    <message>
        <source>open</source>
        <translation>abierto</translation>
    </message>
    <message>
        <source>split</source>
        <translation>dividido</translation>
    </message>
    <message>
        <source>new best</source>
        <translation>mejora</translation>
    </message>
    <message>
        <source>The search has not begun.</source>
        <translation>La búsqueda no ha empezado.</translation>
    </message>
</context>
<context>
    <name>UserTreeView</name>
    <message>
        <source>Your tree</source>
        <translation>Tu árbol</translation>
    </message>
    <message>
        <source>%1 nodes, %2 of them by the solver</source>
        <translation>%1 nodos; autocompletados: %2</translation>
    </message>
</context>
<context>
    <name>ValueView</name>
    <message>
        <source>Value function</source>
        <translation>Función de valor</translation>
    </message>
    <message>
        <source>the best value for each %1</source>
        <translation>el mejor valor para cada %1</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>con %1</translation>
    </message>
    <message>
        <source>value function</source>
        <translation>función de valor</translation>
    </message>
    <message>
        <source>primal</source>
        <translation>primal</translation>
    </message>
    <message>
        <source>newest Lagrangian</source>
        <translation>último lagrangiano</translation>
    </message>
    <message>
        <source>best of the pieces</source>
        <translation>mejor de los trozos</translation>
    </message>
    <message>
        <source>relaxed dual</source>
        <translation>dual relajado</translation>
    </message>
    <message>
        <source>best point</source>
        <translation>mejor punto</translation>
    </message>
    <message>
        <source>feasibility cut</source>
        <translation>corte de factibilidad</translation>
    </message>
    <message>
        <source>No variable needs to be fixed.</source>
        <translation>No hace falta fijar ninguna variable.</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nodo</translation>
    </message>
</context>
<context>
    <name>View</name>
    <message>
        <source>The model has no variables.</source>
        <translation>El modelo no tiene variables.</translation>
    </message>
</context>
<context>
    <name>Views</name>
    <message>
        <source>Bounds</source>
        <translation>Cotas</translation>
    </message>
    <message>
        <source>Surfaces</source>
        <translation>Superficies</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>Planos</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Brecha</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergencia</translation>
    </message>
    <message>
        <source>Relaxed sets</source>
        <translation>Conjuntos</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expresión</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Value function</source>
        <translation>Función de valor</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>Secants</source>
        <translation>Secantes</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Exigencia</translation>
    </message>
    <message>
        <source>Reformulation</source>
        <translation>Reformulación</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Planes</translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation>Estimador</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Árbol</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>KKT conditions</source>
        <translation>Condiciones KKT</translation>
    </message>
    <message>
        <source>Workings</source>
        <translation>Cálculos</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Basins</source>
        <translation>Cuencas</translation>
    </message>
    <message>
        <source>Several methods</source>
        <translation>Varios métodos</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Your tree</source>
        <translation>Tu árbol</translation>
    </message>
    <message>
        <source>The solver&apos;s tree</source>
        <translation>El árbol del algoritmo</translation>
    </message>
</context>
<context>
    <name>WorkingsView</name>
    <message>
        <source>Rounds</source>
        <translation>Rondas</translation>
    </message>
    <message>
        <source>Merit function</source>
        <translation>Función de mérito</translation>
    </message>
    <message>
        <source>along the step</source>
        <translation>a lo largo del paso</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Workings</source>
        <translation>Cálculos</translation>
    </message>
    <message>
        <source>merit at x + αd</source>
        <translation>mérito en x + αd</translation>
    </message>
    <message>
        <source>to beat</source>
        <translation>a mejorar</translation>
    </message>
    <message>
        <source>length taken</source>
        <translation>paso dado</translation>
    </message>
    <message>
        <source>The method made no iteration.</source>
        <translation>El método no hizo ninguna iteración.</translation>
    </message>
    <message>
        <source>The first iteration is yet to come.</source>
        <translation>Aún no se ha hecho ninguna iteración.</translation>
    </message>
    <message>
        <source>minimiser</source>
        <translation>mínimo</translation>
    </message>
    <message>
        <source>breach</source>
        <translation>violación</translation>
    </message>
    <message>
        <source>multipliers</source>
        <translation>multiplicadores</translation>
    </message>
    <message>
        <source>condition</source>
        <translation>condición</translation>
    </message>
    <message>
        <source>none</source>
        <translation>no hay</translation>
    </message>
    <message>
        <source>change</source>
        <translation>cambio</translation>
    </message>
    <message>
        <source>before the correction</source>
        <translation>antes de corregir</translation>
    </message>
    <message>
        <source>enters</source>
        <translation>entra</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>sale</translation>
    </message>
    <message>
        <source>reaches its bound</source>
        <translation>llega a su cota</translation>
    </message>
    <message>
        <source>is released</source>
        <translation>se libera</translation>
    </message>
    <message>
        <source>basic</source>
        <translation>básicas</translation>
    </message>
    <message>
        <source>superbasic</source>
        <translation>superbásicas</translation>
    </message>
    <message>
        <source>nonbasic</source>
        <translation>no básicas</translation>
    </message>
    <message>
        <source>follow the constraints</source>
        <translation>siguen las restricciones</translation>
    </message>
    <message>
        <source>move freely</source>
        <translation>se mueven libres</translation>
    </message>
    <message>
        <source>rest at a bound</source>
        <translation>quedan en una cota</translation>
    </message>
    <message>
        <source>slack of %1</source>
        <translation>holgura de %1</translation>
    </message>
    <message>
        <source>slack %1</source>
        <translation>holgura %1</translation>
    </message>
</context>
<context>
    <name>cota::gui::Board</name>
    <message>
        <source>The picture will come as soon as the model can be solved.</source>
        <translation>La imagen aparecerá en cuanto el modelo se pueda resolver.</translation>
    </message>
</context>
<context>
    <name>cota::gui::CourseList</name>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
</context>
<context>
    <name>cota::gui::Gallery</name>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
</context>
<context>
    <name>cota::gui::HandPage</name>
    <message>
        <source>← Back to the run</source>
        <translation>← Volver a la ejecución</translation>
    </message>
    <message>
        <source>Gap at which a node may close</source>
        <translation>Brecha con la que puede cerrarse un nodo</translation>
    </message>
    <message>
        <source>Gap: %1%</source>
        <translation>Brecha: %1%</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Reiniciar</translation>
    </message>
    <message>
        <source>Be the solver: %1</source>
        <translation>Resuélvelo tú: %1</translation>
    </message>
</context>
<context>
    <name>cota::gui::LabPage</name>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>← Back to the run</source>
        <translation>← Volver a la ejecución</translation>
    </message>
</context>
<context>
    <name>cota::gui::LessonPage</name>
    <message>
        <source>Progress through the lesson</source>
        <translation>Avance en la lección</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Explorar</translation>
    </message>
    <message>
        <source>Open this model and method in the editor</source>
        <translation>Abrir este modelo y este método en el editor</translation>
    </message>
    <message>
        <source>Show the answer, or go to the next stop</source>
        <translation>Ver la respuesta, o ir a la parada siguiente</translation>
    </message>
    <message>
        <source>The previous stop</source>
        <translation>La parada anterior</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Ver respuesta</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
</context>
<context>
    <name>cota::gui::MainWindow</name>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Run A</source>
        <translation>Ejec. A</translation>
    </message>
    <message>
        <source>Run B</source>
        <translation>Ejec. B</translation>
    </message>
    <message>
        <source>Run B: %1</source>
        <translation>Ejecución B: %1</translation>
    </message>
    <message>
        <source>%1[*] – Cota</source>
        <translation>%1[*] – Cota</translation>
    </message>
    <message>
        <source>Recording stopped after %1 steps, to spare memory. Solving goes on, and its answer comes as the last step.</source>
        <translation>La grabación se detuvo tras %1 pasos, para ahorrar memoria. La resolución sigue, y su respuesta será el último paso.</translation>
    </message>
    <message>
        <source>This text had not been saved when Cota last stopped.</source>
        <translation>Este texto estaba sin guardar cuando Cota se cerró por última vez.</translation>
    </message>
    <message>
        <source>Unsaved model</source>
        <translation>Modelo sin guardar</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>¿Guardar los cambios en %1?</translation>
    </message>
    <message>
        <source>Save the model</source>
        <translation>Guardar el modelo</translation>
    </message>
    <message>
        <source>Model (*.cota)</source>
        <translation>Modelo (*.cota)</translation>
    </message>
    <message>
        <source>Export a slide</source>
        <translation>Exportar una diapositiva</translation>
    </message>
    <message>
        <source>Export: %1</source>
        <translation>Exportar: %1</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Imagen PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Dibujo SVG (*.svg)</translation>
    </message>
    <message>
        <source>TikZ for LaTeX (*.tex)</source>
        <translation>TikZ para LaTeX (*.tex)</translation>
    </message>
    <message>
        <source>Let the run end, or stop it, before making a handout.</source>
        <translation>Deja que acabe la ejecución, o detenla, antes de crear un cuadernillo.</translation>
    </message>
    <message>
        <source>Export a handout</source>
        <translation>Exportar un cuadernillo</translation>
    </message>
    <message>
        <source>Drawing a page for each step…</source>
        <translation>Dibujando una página por paso…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Save the run</source>
        <translation>Guardar la ejecución</translation>
    </message>
    <message>
        <source>Trace (*.jsonl)</source>
        <translation>Traza (*.jsonl)</translation>
    </message>
    <message>
        <source>&amp;Steps</source>
        <translation>&amp;Pasos</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>Ap&amp;render</translation>
    </message>
    <message>
        <source>Estimator &amp;lab, on this node&apos;s box</source>
        <translation>&amp;Laboratorio de estimadores, en la caja de este nodo</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Keys and manual</source>
        <translation>&amp;Teclas y manual</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>&amp;Ejemplos</translation>
    </message>
    <message>
        <source>&amp;New model</source>
        <translation>&amp;Nuevo modelo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>Save the r&amp;un…</source>
        <translation>Guardar la e&amp;jecución…</translation>
    </message>
    <message>
        <source>Save the relaxation</source>
        <translation>Guardar la relajación</translation>
    </message>
    <message>
        <source>This node&apos;s rela&amp;xation…</source>
        <translation>Re&amp;lajación de este nodo…</translation>
    </message>
    <message>
        <source>&amp;Copy this view</source>
        <translation>&amp;Copiar esta vista</translation>
    </message>
    <message>
        <source>Export this &amp;view…</source>
        <translation>Exportar esta &amp;vista…</translation>
    </message>
    <message>
        <source>Export a s&amp;lide…</source>
        <translation>Exportar una &amp;diapositiva…</translation>
    </message>
    <message>
        <source>Export a &amp;handout…</source>
        <translation>Exportar un c&amp;uadernillo…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>M&amp;ostrar</translation>
    </message>
    <message>
        <source>Only view %1</source>
        <translation>Solo la vista %1</translation>
    </message>
    <message>
        <source>Only: %1</source>
        <translation>Solo: %1</translation>
    </message>
    <message>
        <source>&amp;All views</source>
        <translation>&amp;Todas las vistas</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ale&amp;jar</translation>
    </message>
    <message>
        <source>&amp;Reset zoom</source>
        <translation>&amp;Restablecer el zoom</translation>
    </message>
    <message>
        <source>&amp;Edit the model</source>
        <translation>&amp;Editar el modelo</translation>
    </message>
    <message>
        <source>Choose the &amp;method</source>
        <translation>Elegir el &amp;método</translation>
    </message>
    <message>
        <source>&amp;Back to the views</source>
        <translation>&amp;Volver a las vistas</translation>
    </message>
    <message>
        <source>&amp;Compare two runs</source>
        <translation>&amp;Comparar dos ejecuciones</translation>
    </message>
    <message>
        <source>Side &amp;panel</source>
        <translation>Panel &amp;lateral</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>Tema o&amp;scuro</translation>
    </message>
    <message>
        <source>Presen&amp;t</source>
        <translation>&amp;Presentar</translation>
    </message>
    <message>
        <source>Open a model, a run or a lesson</source>
        <translation>Abrir un modelo, una ejecución o una lección</translation>
    </message>
    <message>
        <source>Files that Cota opens (%1);;All files (*)</source>
        <translation>Archivos que abre Cota (%1);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>L&amp;essons</source>
        <translation>L&amp;ecciones</translation>
    </message>
    <message>
        <source>untitled.cota</source>
        <translation>sin-titulo.cota</translation>
    </message>
    <message>
        <source># A title
# A line on what the model teaches</source>
        <translation># Un título
# Una línea sobre lo que enseña el modelo</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Be the solver</source>
        <translation>&amp;Resuélvelo tú</translation>
    </message>
    <message>
        <source>Back to the open le&amp;sson</source>
        <translation>&amp;Volver a la lección abierta</translation>
    </message>
</context>
<context>
    <name>cota::gui::ModelPanel</name>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Línea %1, columna %2: %3</translation>
    </message>
    <message>
        <source>(Hint %1 of %2.)</source>
        <translation>(Aviso %1 de %2.)</translation>
    </message>
    <message>
        <source>Text (F2)</source>
        <translation>Texto (F2)</translation>
    </message>
    <message>
        <source>Text (F2), hints: %1</source>
        <translation>Texto (F2), avisos: %1</translation>
    </message>
</context>
<context>
    <name>cota::gui::OptionsPanel</name>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Modo</translation>
    </message>
</context>
<context>
    <name>cota::gui::Play</name>
    <message>
        <source>Drag a line across the box and press Enter to split it. Click a point to offer it as the best. Close each node that cannot hold a better one.</source>
        <translation>Arrastra una línea por la caja y pulsa Intro para dividirla. Haz clic en un punto para proponerlo como el mejor. Cierra los nodos que no puedan tener uno mejor.</translation>
    </message>
    <message>
        <source>Your earlier game is back.</source>
        <translation>Se ha recuperado tu partida anterior.</translation>
    </message>
    <message>
        <source>A node may now close once its bound is within %1% of the best value, for you and for the solver alike.</source>
        <translation>Ahora un nodo puede cerrarse cuando su cota esté a un %1% o menos del mejor valor, tanto para ti como para el algoritmo.</translation>
    </message>
    <message>
        <source>Node %1 has no relaxed solution.</source>
        <translation>El nodo %1 no tiene solución relajada.</translation>
    </message>
    <message>
        <source>The search is yours again.</source>
        <translation>La búsqueda vuelve a ser tuya.</translation>
    </message>
    <message>
        <source>Your last move is undone.</source>
        <translation>Se ha deshecho tu última jugada.</translation>
    </message>
    <message>
        <source>The search starts again from the root.</source>
        <translation>La búsqueda empieza de nuevo desde la raíz.</translation>
    </message>
    <message>
        <source>The solver is finishing your tree. Escape calls it off.</source>
        <translation>El algoritmo está terminando tu árbol. Escape lo detiene.</translation>
    </message>
    <message>
        <source>The solver failed. This is a fault of Cota&apos;s, and your game is as it was.</source>
        <translation>El algoritmo falló. Es un fallo de Cota, y tu partida sigue como estaba.</translation>
    </message>
</context>
<context>
    <name>cota::gui::StopSheet</name>
    <message>
        <source>Your answer</source>
        <translation>Tu respuesta</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Correcto.</translation>
    </message>
    <message>
        <source>Not quite.</source>
        <translation>No exactamente.</translation>
    </message>
    <message>
        <source>A number or a fraction</source>
        <translation>Número o fracción</translation>
    </message>
    <message>
        <source>That is not a number. Type one such as 7, -0.25 or 5/8.</source>
        <translation>Eso no es un número. Escribe uno como 7, -0.25 o 5/8.</translation>
    </message>
    <message>
        <source>Or type its number</source>
        <translation>O escribe su número</translation>
    </message>
</context>
<context>
    <name>cota::gui::Timeline</name>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation>Velocidad de reproducción</translation>
    </message>
    <message>
        <source>1 step/s</source>
        <translation>1 paso/s</translation>
    </message>
    <message>
        <source>%1 steps/s</source>
        <translation>%1 pasos/s</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>First step</source>
        <translation>Primer paso</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Adelante</translation>
    </message>
    <message>
        <source>Next node</source>
        <translation>Nodo siguiente</translation>
    </message>
    <message>
        <source>Previous node</source>
        <translation>Nodo anterior</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>Último paso</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Más rápido</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Más lento</translation>
    </message>
    <message>
        <source>Stop solving</source>
        <translation>Dejar de resolver</translation>
    </message>
    <message>
        <source>Solving: %1 nodes</source>
        <translation>Resolviendo: %1 nodos</translation>
    </message>
</context>
<context>
    <name>cota::gui::TypesetPane</name>
    <message>
        <source>The model as mathematics</source>
        <translation>El modelo en notación matemática</translation>
    </message>
    <message>
        <source>Click to edit the model.</source>
        <translation>Haz clic para editar el modelo.</translation>
    </message>
</context>
</TS>
