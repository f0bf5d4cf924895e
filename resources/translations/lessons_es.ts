<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Lessons</name>
    <message>
        <source>Local is not global</source>
        <translation>Local no es global</translation>
    </message>
    <message>
        <source>Walking downhill finds a valley. What would it take to know that it is the deepest?</source>
        <translation>Cuesta abajo se llega a un valle. ¿Qué haría falta para saber que es el más hondo?</translation>
    </message>
    <message>
        <source>Three valleys</source>
        <translation>Tres valles</translation>
    </message>
    <message>
        <source>Here is a function of one variable, and we want its lowest point. You can see where that is, because you see the whole graph at once.</source>
        <translation>Aquí tienes una función de una variable, y buscamos su punto más bajo. Tú ves dónde está, porque ves toda la gráfica de una vez.</translation>
    </message>
    <message>
        <source>A solver cannot. It is like a walker in fog, who knows the height and the slope underfoot and nothing else. Ours stands at $x = {{point}}$.</source>
        <translation>Un algoritmo no puede. Es como un caminante en la niebla, que solo conoce la altura y la pendiente bajo sus pies. El nuestro está en $x = {{point}}$.</translation>
    </message>
    <message>
        <source>The walker only ever goes downhill. Where will the walk end?</source>
        <translation>El caminante solo va cuesta abajo. ¿Dónde acabará?</translation>
    </message>
    <message>
        <source>In the deepest valley</source>
        <translation>En el valle más hondo</translation>
    </message>
    <message>
        <source>To get there, the walker would first have to climb a hill.</source>
        <translation>Para llegar ahí, antes tendría que subir una colina.</translation>
    </message>
    <message>
        <source>In the valley on the right, the shallowest of the three</source>
        <translation>En el valle de la derecha, el menos hondo de los tres</translation>
    </message>
    <message>
        <source>At the right end of the range</source>
        <translation>En el extremo derecho del rango</translation>
    </message>
    <message>
        <source>Look at the slope just before that end.</source>
        <translation>Mira la pendiente justo antes de ese extremo.</translation>
    </message>
    <message>
        <source>The walk ends at $x = {{point}}$, at the height {{objective}}.</source>
        <translation>El paseo acaba en $x = {{point}}$, a la altura {{objective}}.</translation>
    </message>
    <message>
        <source>A local minimum</source>
        <translation>Un mínimo local</translation>
    </message>
    <message>
        <source>The slope here is zero, and the graph curves upward. No small move can help, so this is a **local minimum**.</source>
        <translation>Aquí la pendiente es cero y la gráfica se curva hacia arriba. Ningún movimiento pequeño ayuda: es un **mínimo local**.</translation>
    </message>
    <message>
        <source>The method has done all that it promised. From where it stands, this valley looks just as the deepest one would.</source>
        <translation>El método ha cumplido lo que prometía. Desde donde está, este valle se ve igual que se vería el más hondo.</translation>
    </message>
    <message>
        <source>Another start</source>
        <translation>Otro punto de partida</translation>
    </message>
    <message>
        <source>Same function, same method, but from $x = {{[first step].point}}$. This time it reaches {{objective}}, far below the {{shallow}} that it found before.</source>
        <translation>La misma función y el mismo método, pero desde $x = {{[first step].point}}$. Esta vez llega a {{objective}}, muy por debajo del {{shallow}} de antes.</translation>
    </message>
    <message>
        <source>Try it yourself: drag the yellow square to another start, and watch where the walk ends.</source>
        <translation>Pruébalo tú: arrastra el cuadrado amarillo a otro punto de partida y mira dónde acaba el paseo.</translation>
    </message>
    <message>
        <source>Every start has its basin</source>
        <translation>Cada inicio tiene su cuenca</translation>
    </message>
    <message>
        <source>In two variables it is the same story. Each start on this map has the colour of the minimum that the method reaches from it. The starts of one colour form a **basin**.</source>
        <translation>Con dos variables pasa lo mismo. En este mapa, cada punto de partida tiene el color del mínimo al que el método llega desde él. Los de un mismo color forman una **cuenca**.</translation>
    </message>
    <message>
        <source>You try a thousand random starts, and none beats your best value. What do you know?</source>
        <translation>Pruebas mil inicios al azar y ninguno mejora tu mejor valor. ¿Qué sabes?</translation>
    </message>
    <message>
        <source>That your best value is the global minimum</source>
        <translation>Que tu mejor valor es el mínimo global</translation>
    </message>
    <message>
        <source>Think of a very deep well with a very small basin.</source>
        <translation>Piensa en un pozo muy hondo con una cuenca muy pequeña.</translation>
    </message>
    <message>
        <source>Only that the global minimum is no higher than your best value</source>
        <translation>Solo que el mínimo global no es mayor que tu mejor valor</translation>
    </message>
    <message>
        <source>That the global minimum is within 0.1% of your best value</source>
        <translation>Que el mínimo global está a menos de un 0.1% de tu mejor valor</translation>
    </message>
    <message>
        <source>The starts tell you nothing about the depth of a well that they all missed.</source>
        <translation>Los inicios no dicen nada de lo hondo que es un pozo en el que ninguno cayó.</translation>
    </message>
    <message>
        <source>A feasible point gives an **upper bound** on the minimum. No number of points gives more.</source>
        <translation>Un punto factible da una **cota superior** del mínimo. Por muchos puntos que pruebes, no dan más.</translation>
    </message>
    <message>
        <source>The other half of a proof</source>
        <translation>La otra mitad de la prueba</translation>
    </message>
    <message>
        <source>To be sure, we need a **lower bound**: a value that no point can beat.</source>
        <translation>Para estar seguros necesitamos una **cota inferior**: un valor que ningún punto pueda mejorar.</translation>
    </message>
    <message>
        <source>The orange line lies under the graph everywhere, and it is convex, so it has no false valleys. Its lowest height is {{node_bound}}, and so the true minimum cannot be lower than that.</source>
        <translation>La línea naranja queda siempre bajo la gráfica y es convexa, así que no tiene valles falsos. Su altura más baja es {{node_bound}}, luego el mínimo verdadero no puede ser menor.</translation>
    </message>
    <message>
        <source>The bounds meet</source>
        <translation>Las cotas se encuentran</translation>
    </message>
    <message>
        <source>Cut the range into pieces, and the orange lines fit more closely. Here {{count[closed]}} pieces were enough to trap the minimum:</source>
        <translation>Si cortamos el rango en trozos, las líneas naranjas se ciñen más. Aquí bastaron {{count[closed]}} trozos para atrapar el mínimo:</translation>
    </message>
    <message>
        <source>That is a proof, and the rest of this course is about how to get one. Press the left and right arrows to watch this one being made.</source>
        <translation>Eso es una demostración, y el resto del curso trata de cómo conseguirla. Pulsa las flechas izquierda y derecha para ver cómo se hizo esta.</translation>
    </message>
    <message>
        <source>The KKT conditions</source>
        <translation>Las condiciones KKT</translation>
    </message>
    <message>
        <source>How to recognise a local minimum when constraints are in the way.</source>
        <translation>Cómo reconocer un mínimo local cuando hay restricciones de por medio.</translation>
    </message>
    <message>
        <source>Free to move</source>
        <translation>Libre para moverse</translation>
    </message>
    <message>
        <source>We want the point nearest to $(2, 1)$ that lies above a parabola and below a line.</source>
        <translation>Buscamos el punto más cercano a $(2, 1)$ que quede por encima de una parábola y por debajo de una recta.</translation>
    </message>
    <message>
        <source>Think of a ball rolling downhill. The force on it is $-\nabla f$, drawn as an arrow. At {{point}} the ball touches neither wall, so nothing holds it back.</source>
        <translation>Piensa en una bola que rueda cuesta abajo. La fuerza sobre ella es $-\nabla f$, la flecha. En {{point}} no toca ninguna pared, así que nada la retiene.</translation>
    </message>
    <message>
        <source>When can a point that touches no wall be a minimum?</source>
        <translation>¿Cuándo puede ser mínimo un punto que no toca ninguna pared?</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>Imagine that $(2, 1)$ itself were feasible.</source>
        <translation>Imagina que el propio $(2, 1)$ fuera factible.</translation>
    </message>
    <message>
        <source>Only when $\nabla f = 0$</source>
        <translation>Solo cuando $\nabla f = 0$</translation>
    </message>
    <message>
        <source>Whenever the arrow points at a wall</source>
        <translation>Siempre que la flecha apunte a una pared</translation>
    </message>
    <message>
        <source>It can still roll some way before it gets there.</source>
        <translation>Aún puede rodar un trecho antes de llegar a ella.</translation>
    </message>
    <message>
        <source>If the force is not zero, a short step along it is feasible, and lowers $f$.</source>
        <translation>Si la fuerza no es nula, un paso corto en su dirección es factible y reduce $f$.</translation>
    </message>
    <message>
        <source>Against one wall</source>
        <translation>Contra una pared</translation>
    </message>
    <message>
        <source>Does the ball stay here?</source>
        <translation>¿Se queda aquí la bola?</translation>
    </message>
    <message>
        <source>Yes, the wall holds it</source>
        <translation>Sí, la pared la sostiene</translation>
    </message>
    <message>
        <source>Is the force at right angles to the wall?</source>
        <translation>¿Es la fuerza perpendicular a la pared?</translation>
    </message>
    <message>
        <source>No, it slides along the wall</source>
        <translation>No, se desliza por la pared</translation>
    </message>
    <message>
        <source>The wall cancels only the part of the force that points into it. The rest pulls the ball along the wall.</source>
        <translation>La pared solo anula la parte de la fuerza que apunta contra ella. El resto arrastra la bola a lo largo de la pared.</translation>
    </message>
    <message>
        <source>In the corner</source>
        <translation>En el rincón</translation>
    </message>
    <message>
        <source>The ball comes to rest at {{point}}, where both walls push. The force lies in the cone between their gradients, so together they can cancel it:</source>
        <translation>La bola se detiene en {{point}}, donde empujan las dos paredes. La fuerza está en el cono de sus gradientes, así que entre ambas pueden anularla:</translation>
    </message>
    <message>
        <source>$$ \nabla f + \lambda_1 \nabla g_1 + \lambda_2 \nabla g_2 = 0 $$</source>
        <translation>$$ \nabla f + \lambda_1 \nabla g_1 + \lambda_2 \nabla g_2 = 0 $$</translation>
    </message>
    <message>
        <source>The weights $\lambda_1$ and $\lambda_2$ are the **multipliers**.</source>
        <translation>Los pesos $\lambda_1$ y $\lambda_2$ son los **multiplicadores**.</translation>
    </message>
    <message>
        <source>Suppose that the balance had needed $\lambda_2 &lt; 0$. What would that tell us?</source>
        <translation>Supón que el equilibrio hubiera exigido $\lambda_2 &lt; 0$. ¿Qué nos diría eso?</translation>
    </message>
    <message>
        <source>That the ball could get lower by leaving that wall</source>
        <translation>Que la bola podría bajar más si dejara esa pared</translation>
    </message>
    <message>
        <source>That the point is infeasible</source>
        <translation>Que el punto no es factible</translation>
    </message>
    <message>
        <source>The point is where it was. Only the direction of one force has changed.</source>
        <translation>El punto sigue donde estaba. Solo ha cambiado el sentido de una fuerza.</translation>
    </message>
    <message>
        <source>Nothing: any balance will do</source>
        <translation>Nada: cualquier equilibrio sirve</translation>
    </message>
    <message>
        <source>A negative weight means that the wall pulls. Can a wall do that?</source>
        <translation>Un peso negativo significa que la pared tira. ¿Puede hacer eso una pared?</translation>
    </message>
    <message>
        <source>It would be held there only by glue, so it would be no minimum.</source>
        <translation>Solo con pegamento se quedaría ahí, así que no sería un mínimo.</translation>
    </message>
    <message>
        <source>The conditions, in full</source>
        <translation>Las condiciones completas</translation>
    </message>
    <message>
        <source>For constraints $g_i(x) \le 0$, Karush, Kuhn and Tucker ask for four things:</source>
        <translation>Para restricciones $g_i(x) \le 0$, Karush, Kuhn y Tucker piden cuatro cosas:</translation>
    </message>
    <message>
        <source>- the point is feasible;</source>
        <translation>- que el punto sea factible;</translation>
    </message>
    <message>
        <source>- the forces balance;</source>
        <translation>- que las fuerzas se equilibren;</translation>
    </message>
    <message>
        <source>- $\lambda_i \ge 0$, since a wall pushes and never pulls;</source>
        <translation>- $\lambda_i \ge 0$, pues una pared empuja y nunca tira;</translation>
    </message>
    <message>
        <source>- $\lambda_i g_i(x) = 0$, since it pushes only when it is touched.</source>
        <translation>- $\lambda_i g_i(x) = 0$, pues solo empuja si se la toca.</translation>
    </message>
    <message>
        <source>A multiplier is a price</source>
        <translation>Un multiplicador es un precio</translation>
    </message>
    <message>
        <source>A multiplier says how hard its wall is pushed, and so what we would gain by moving it. The line&apos;s multiplier is {{price}}, and the minimum is {{before}}.</source>
        <translation>Un multiplicador dice con qué fuerza se empuja su pared y, por tanto, cuánto ganaríamos al moverla. El de la recta es {{price}}, y el mínimo es {{before}}.</translation>
    </message>
    <message>
        <source>Loosen the line to $x_1 + x_2 \le 2.1$. By about how much will the minimum fall?</source>
        <translation>Afloja la recta hasta $x_1 + x_2 \le 2.1$. ¿Cuánto bajará el mínimo, más o menos?</translation>
    </message>
    <message>
        <source>The multiplier is the gain for each unit, and we move the wall by a tenth of a unit.</source>
        <translation>El multiplicador es la ganancia por unidad, y movemos la pared una décima.</translation>
    </message>
    <message>
        <source>The wall has moved</source>
        <translation>La pared se ha movido</translation>
    </message>
    <message>
        <source>Solved again, the minimum is {{objective}}. It fell by {{before - objective:3}}, close to the {{0.1 * price:3}} that the multiplier foretold.</source>
        <translation>Al resolver de nuevo, el mínimo es {{objective}}. Ha bajado {{before - objective:3}}, cerca del {{0.1 * price:3}} que predijo el multiplicador.</translation>
    </message>
    <message>
        <source>Keep this in mind: later we shall use these prices to throw away parts of a box without searching them.</source>
        <translation>No lo olvides: más adelante usaremos estos precios para descartar partes de una caja sin explorarlas.</translation>
    </message>
    <message>
        <source>Necessary, but not enough</source>
        <translation>Necesarias, no suficientes</translation>
    </message>
    <message>
        <source>This region is not convex. At {{point}} the forces balance, with multipliers of the right sign, and the value is {{value}}.</source>
        <translation>Esta región no es convexa. En {{point}} las fuerzas se equilibran, con multiplicadores del signo correcto, y el valor es {{value}}.</translation>
    </message>
    <message>
        <source>Is this the global minimum of $-x_1 - x_2$?</source>
        <translation>¿Es este el mínimo global de $-x_1 - x_2$?</translation>
    </message>
    <message>
        <source>Yes, since the KKT conditions hold</source>
        <translation>Sí, porque se cumplen las condiciones KKT</translation>
    </message>
    <message>
        <source>Try the other end of the hyperbola.</source>
        <translation>Prueba el otro extremo de la hipérbola.</translation>
    </message>
    <message>
        <source>No, there is a better feasible point</source>
        <translation>No, hay un punto factible mejor</translation>
    </message>
    <message>
        <source>At $(6, 2/3)$ the value is $-20/3$. The conditions look only at one point&apos;s surroundings. They prove a global minimum when the problem is convex, and this one is not.</source>
        <translation>En $(6, 2/3)$ el valor es $-20/3$. Las condiciones solo miran el entorno de un punto. Demuestran un mínimo global si el problema es convexo, y este no lo es.</translation>
    </message>
    <message>
        <source>Penalties and barriers</source>
        <translation>Penalizaciones y barreras</translation>
    </message>
    <message>
        <source>Two ways to move a constraint into the objective, and what each of them costs.</source>
        <translation>Dos formas de pasar una restricción al objetivo, y lo que cuesta cada una.</translation>
    </message>
    <message>
        <source>A fine for leaving the line</source>
        <translation>Una multa por dejar la recta</translation>
    </message>
    <message>
        <source>We want the point of the line $x_1 + x_2 = 4$ that is nearest to $(1, 2)$.</source>
        <translation>Buscamos el punto de la recta $x_1 + x_2 = 4$ más cercano a $(1, 2)$.</translation>
    </message>
    <message>
        <source>Problems without constraints are easier, so let us allow any point, and charge a fine for the breach $h = x_1 + x_2 - 4$:</source>
        <translation>Sin restricciones todo es más fácil, así que admitamos cualquier punto y cobremos una multa por la violación $h = x_1 + x_2 - 4$:</translation>
    </message>
    <message>
        <source>$$ \min \; f(x) + r h(x)^2 $$</source>
        <translation>$$ \min \; f(x) + r h(x)^2 $$</translation>
    </message>
    <message>
        <source>With $r = 1$, where is the minimum of that sum?</source>
        <translation>Con $r = 1$, ¿dónde está el mínimo de esa suma?</translation>
    </message>
    <message>
        <source>On the line</source>
        <translation>Sobre la recta</translation>
    </message>
    <message>
        <source>Just off the line the fine $h^2$ is tiny, but $f$ is falling at a steady rate.</source>
        <translation>Junto a la recta la multa $h^2$ es ínfima, pero $f$ baja a ritmo constante.</translation>
    </message>
    <message>
        <source>Between $(1, 2)$ and the line</source>
        <translation>Entre $(1, 2)$ y la recta</translation>
    </message>
    <message>
        <source>At $(1, 2)$</source>
        <translation>En $(1, 2)$</translation>
    </message>
    <message>
        <source>There $f$ is flat, and a step towards the line lowers the fine.</source>
        <translation>Ahí $f$ es plana, y un paso hacia la recta reduce la multa.</translation>
    </message>
    <message>
        <source>It is at {{point}}. A small breach is always worth its fine.</source>
        <translation>Está en {{point}}. Una violación pequeña siempre compensa su multa.</translation>
    </message>
    <message>
        <source>Raise the fine</source>
        <translation>Subamos la multa</translation>
    </message>
    <message>
        <source>Setting the gradient to zero gives the minimiser for any $r$:</source>
        <translation>Al igualar el gradiente a cero sale el minimizador para cualquier $r$:</translation>
    </message>
    <message>
        <source>$$ x = (1 + t, 2 + t), \quad t = \frac{r}{1 + 2r} $$</source>
        <translation>$$ x = (1 + t, 2 + t), \quad t = \frac{r}{1 + 2r} $$</translation>
    </message>
    <message>
        <source>The next round has $r = {{[next penalty-round].parameter}}$. How large will the breach $|h|$ be?</source>
        <translation>La siguiente ronda tiene $r = {{[next penalty-round].parameter}}$. ¿Cuánto valdrá la violación $|h|$?</translation>
    </message>
    <message>
        <source>Put the point into $h$: that gives $2t - 1$.</source>
        <translation>Sustituye el punto en $h$: sale $2t - 1$.</translation>
    </message>
    <message>
        <source>So $|h| = 1/(1 + 2r)$.</source>
        <translation>Luego $|h| = 1/(1 + 2r)$.</translation>
    </message>
    <message>
        <source>The minimisers near the line from outside, and never quite reach it.</source>
        <translation>Los minimizadores se acercan a la recta desde fuera, sin llegar nunca a ella.</translation>
    </message>
    <message>
        <source>The price of accuracy</source>
        <translation>El precio de la precisión</translation>
    </message>
    <message>
        <source>With $r = {{parameter}}$ the contours have become a narrow trench. The **condition number**, the ratio of the steepest curvature to the gentlest, is already {{condition:3}}.</source>
        <translation>Con $r = {{parameter}}$, las curvas de nivel son ya una zanja estrecha. El **número de condición**, el cociente entre la mayor curvatura y la menor, vale ya {{condition:3}}.</translation>
    </message>
    <message>
        <source>To meet the tolerance, $r$ must grow to {{last_r}}. Newton&apos;s method then has to walk along a knife&apos;s edge.</source>
        <translation>Para cumplir la tolerancia, $r$ debe crecer hasta {{last_r}}. El método de Newton camina entonces por el filo de un cuchillo.</translation>
    </message>
    <message>
        <source>Shift the fine instead</source>
        <translation>Mejor, desplazar la multa</translation>
    </message>
    <message>
        <source>The **augmented Lagrangian** adds a term with an estimate $y$ of the multiplier:</source>
        <translation>El **lagrangiano aumentado** añade un término con una estimación $y$ del multiplicador:</translation>
    </message>
    <message>
        <source>$$ f(x) + y h(x) + r h(x)^2 $$</source>
        <translation>$$ f(x) + y h(x) + r h(x)^2 $$</translation>
    </message>
    <message>
        <source>After each round, $y$ moves by $2rh$. Once $y$ is right, the minimiser lies on the line with no need for a huge fine. Here $y$ settles at {{multipliers.1:3}}, and $r$ stops at {{parameter}}.</source>
        <translation>Tras cada ronda, $y$ cambia en $2rh$. Cuando $y$ es correcto, el minimizador cae en la recta sin necesidad de una multa enorme. Aquí $y$ se estabiliza en {{multipliers.1:3}}, y $r$ se queda en {{parameter}}.</translation>
    </message>
    <message>
        <source>A wall that repels</source>
        <translation>Una pared que repele</translation>
    </message>
    <message>
        <source>For an inequality we can stay inside instead. A **barrier** grows without end as the slack $s = x_1 + x_2 - 4$ nears zero:</source>
        <translation>Con una desigualdad podemos quedarnos dentro. Una **barrera** crece sin límite cuando la holgura $s = x_1 + x_2 - 4$ se acerca a cero:</translation>
    </message>
    <message>
        <source>$$ \min \; f(x) - r \log s(x) $$</source>
        <translation>$$ \min \; f(x) - r \log s(x) $$</translation>
    </message>
    <message>
        <source>With $r = {{parameter}}$ the minimiser is {{point}}. What should happen to $r$ next?</source>
        <translation>Con $r = {{parameter}}$ el minimizador es {{point}}. ¿Qué debe hacer ahora $r$?</translation>
    </message>
    <message>
        <source>It should grow, as the fine did</source>
        <translation>Crecer, como la multa</translation>
    </message>
    <message>
        <source>The answer lies on the edge. Does a stronger barrier let us nearer to it?</source>
        <translation>La solución está en el borde. ¿Nos deja acercarnos más una barrera más fuerte?</translation>
    </message>
    <message>
        <source>It should shrink</source>
        <translation>Disminuir</translation>
    </message>
    <message>
        <source>A weaker barrier lets the point come nearer, to {{point}}.</source>
        <translation>Una barrera más débil deja que el punto se acerque, hasta {{point}}.</translation>
    </message>
    <message>
        <source>The central path</source>
        <translation>La trayectoria central</translation>
    </message>
    <message>
        <source>The minimisers trace the **central path**, which ends at {{[last step].point:3}}. Every point on it is feasible, so we may stop early and still have something to use.</source>
        <translation>Los minimizadores trazan la **trayectoria central**, que acaba en {{[last step].point:3}}. Todos sus puntos son factibles, así que podemos parar antes y tener algo útil.</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalos</translation>
    </message>
    <message>
        <source>The cheapest lower bound there is, and why it is rarely enough.</source>
        <translation>La cota inferior más barata que existe, y por qué casi nunca basta.</translation>
    </message>
    <message>
        <source>Calculating with ranges</source>
        <translation>Calcular con rangos</translation>
    </message>
    <message>
        <source>How can we say something about *every* point of a range, without visiting them all? Calculate with the range itself.</source>
        <translation>¿Cómo decir algo de *todos* los puntos de un rango sin visitarlos? Calculando con el propio rango.</translation>
    </message>
    <message>
        <source>If $x$ lies in $[0, 3]$, then $x^2$ lies in $[0, 9]$, and $2x$ lies in $[0, 6]$.</source>
        <translation>Si $x$ está en $[0, 3]$, entonces $x^2$ está en $[0, 9]$ y $2x$ está en $[0, 6]$.</translation>
    </message>
    <message>
        <source>From those two ranges alone, how low could $x^2 - 2x$ be?</source>
        <translation>Solo con esos dos rangos, ¿hasta dónde podría bajar $x^2 - 2x$?</translation>
    </message>
    <message>
        <source>A difference is lowest when the first part is at its least, and the second at its most.</source>
        <translation>Una resta es mínima cuando la primera parte es lo menor posible y la segunda lo mayor.</translation>
    </message>
    <message>
        <source>That is **interval arithmetic**. It costs about as much as one evaluation, and it is a proof.</source>
        <translation>Eso es la **aritmética de intervalos**. Cuesta casi lo mismo que una evaluación, y es una demostración.</translation>
    </message>
    <message>
        <source>Safe, but far too low</source>
        <translation>Segura, pero muy baja</translation>
    </message>
    <message>
        <source>The true minimum is {{[last step].objective}}, and the bound is {{lab.estimators.1.centre}}.</source>
        <translation>El mínimo verdadero es {{[last step].objective}}, y la cota es {{lab.estimators.1.centre}}.</translation>
    </message>
    <message>
        <source>Why is it so far off?</source>
        <translation>¿Por qué queda tan lejos?</translation>
    </message>
    <message>
        <source>Rounding errors have piled up</source>
        <translation>Se han acumulado errores de redondeo</translation>
    </message>
    <message>
        <source>Every number in the calculation was whole.</source>
        <translation>Todos los números del cálculo eran enteros.</translation>
    </message>
    <message>
        <source>The two $x$ were treated as if they were different variables</source>
        <translation>Las dos $x$ se trataron como variables distintas</translation>
    </message>
    <message>
        <source>The function is not convex</source>
        <translation>La función no es convexa</translation>
    </message>
    <message>
        <source>It is a parabola that opens upward.</source>
        <translation>Es una parábola abierta hacia arriba.</translation>
    </message>
    <message>
        <source>We took $x = 0$ in the first term and $x = 3$ in the second. This is the **dependency problem**. Written as $(x - 1)^2 - 1$, with only one $x$, the same function gets an exact bound.</source>
        <translation>Tomamos $x = 0$ en el primer término y $x = 3$ en el segundo. Es el **problema de la dependencia**. Escrita como $(x - 1)^2 - 1$, con una sola $x$, la misma función recibe una cota exacta.</translation>
    </message>
    <message>
        <source>Halve the range</source>
        <translation>Partamos el rango</translation>
    </message>
    <message>
        <source>On a shorter range, the two $x$ cannot disagree so much. So we halve it, and bound each half.</source>
        <translation>En un rango más corto, las dos $x$ no pueden discrepar tanto. Así que lo partimos en dos y acotamos cada mitad.</translation>
    </message>
    <message>
        <source>Halve it once more. What bound does $x^2 - 2x$ get on $[0.75, 1.5]$?</source>
        <translation>Pártelo otra vez. ¿Qué cota recibe $x^2 - 2x$ en $[0.75, 1.5]$?</translation>
    </message>
    <message>
        <source>Take $x = 0.75$ in the first term, and $x = 1.5$ in the second.</source>
        <translation>Toma $x = 0.75$ en el primer término y $x = 1.5$ en el segundo.</translation>
    </message>
    <message>
        <source>It creeps up towards the true minimum, but only slowly.</source>
        <translation>Va subiendo hacia el mínimo verdadero, pero despacio.</translation>
    </message>
    <message>
        <source>How fast the error falls</source>
        <translation>A qué ritmo cae el error</translation>
    </message>
    <message>
        <source>This chart shrinks the range about its centre, and plots the largest error against the width. Both axes are logarithmic, so a slope is a power.</source>
        <translation>Esta gráfica encoge el rango en torno a su centro y dibuja el mayor error frente a la anchura. Los dos ejes son logarítmicos, así que una pendiente es una potencia.</translation>
    </message>
    <message>
        <source>The interval&apos;s line has slope {{lab.estimators.1.order:2}}: its error falls as the width does. The other estimator also uses the range of the derivative. Its slope is {{lab.estimators.2.order:2}}, so halving the width leaves a quarter of the error.</source>
        <translation>La línea de los intervalos tiene pendiente {{lab.estimators.1.order:2}}: su error cae como la anchura. El otro estimador usa además el rango de la derivada. Su pendiente es {{lab.estimators.2.order:2}}: con la mitad de anchura queda un cuarto del error.</translation>
    </message>
    <message>
        <source>Halve, bound, discard</source>
        <translation>Partir, acotar, descartar</translation>
    </message>
    <message>
        <source>That is already enough for a global solver. Keep the best point found, halve the boxes, and bound each.</source>
        <translation>Con esto ya tenemos un algoritmo global. Guarda el mejor punto hallado, parte las cajas en dos y acota cada una.</translation>
    </message>
    <message>
        <source>Node {{node}} has the bound {{node_bound}}, and we know a point with the value {{objective}}. Nothing in that box can beat it, so the box is discarded for good.</source>
        <translation>El nodo {{node}} tiene cota {{node_bound}}, y conocemos un punto de valor {{objective}}. Nada en esa caja puede mejorarlo, así que se descarta para siempre.</translation>
    </message>
    <message>
        <source>The cluster effect</source>
        <translation>El efecto de aglomeración</translation>
    </message>
    <message>
        <source>Near the minimum the function is almost flat, so the bound must be very good to discard anything. Small boxes crowd round the answer.</source>
        <translation>Cerca del mínimo la función es casi plana, y la cota debe ser muy buena para descartar algo. Las cajas pequeñas se agolpan en torno a la solución.</translation>
    </message>
    <message>
        <source>Closing the gap to 25% took {{nodes}} boxes. How many will 5% take?</source>
        <translation>Cerrar la brecha al 25% costó {{nodes}} cajas. ¿Cuántas costará el 5%?</translation>
    </message>
    <message>
        <source>About as many</source>
        <translation>Más o menos las mismas</translation>
    </message>
    <message>
        <source>A few dozen more</source>
        <translation>Unas docenas más</translation>
    </message>
    <message>
        <source>Several times as many</source>
        <translation>Varias veces más</translation>
    </message>
    <message>
        <source>A crowd of boxes</source>
        <translation>Una multitud de cajas</translation>
    </message>
    <message>
        <source>It takes {{nodes}}. Each further digit multiplies the work, and so does each further variable.</source>
        <translation>Hacen falta {{nodes}}. Cada cifra más multiplica el trabajo, y cada variable más, también.</translation>
    </message>
    <message>
        <source>Intervals are too weak to do the job alone. We need bounds that follow the function&apos;s slope, and whose error falls with the *square* of the width.</source>
        <translation>Los intervalos son demasiado débiles para bastarse solos. Necesitamos cotas que sigan la pendiente de la función y cuyo error caiga con el *cuadrado* de la anchura.</translation>
    </message>
    <message>
        <source>McCormick&apos;s planes</source>
        <translation>Los planos de McCormick</translation>
    </message>
    <message>
        <source>Four planes trap a product, and turn a nonconvex problem into a linear one.</source>
        <translation>Cuatro planos atrapan un producto y vuelven lineal un problema no convexo.</translation>
    </message>
    <message>
        <source>The simplest nonconvex function</source>
        <translation>La función no convexa más sencilla</translation>
    </message>
    <message>
        <source>The graph of $w = xy$ is a saddle. To get under it, start from what we know on the box: $x - 1 \ge 0$ and $y - 1 \ge 0$. So their product is not negative either:</source>
        <translation>La gráfica de $w = xy$ es una silla. Para pasar por debajo, parte de lo que sabemos en la caja: $x - 1 \ge 0$ e $y - 1 \ge 0$. Su producto tampoco es negativo:</translation>
    </message>
    <message>
        <source>$$ (x - 1)(y - 1) \ge 0 $$</source>
        <translation>$$ (x - 1)(y - 1) \ge 0 $$</translation>
    </message>
    <message>
        <source>Multiply out, and write $w$ for $xy$. What is left is linear, a plane under the saddle:</source>
        <translation>Desarrolla y escribe $w$ en lugar de $xy$. Lo que queda es lineal, un plano bajo la silla:</translation>
    </message>
    <message>
        <source>$$ w \ge x + y - 1 $$</source>
        <translation>$$ w \ge x + y - 1 $$</translation>
    </message>
    <message>
        <source>The opposite corner</source>
        <translation>La esquina opuesta</translation>
    </message>
    <message>
        <source>That plane is exact along the two edges where a factor is zero. Far from them it is poor, so we want a second one.</source>
        <translation>Ese plano es exacto en los dos lados donde un factor se anula. Lejos de ellos es malo, así que queremos otro.</translation>
    </message>
    <message>
        <source>Which plane comes from $(3 - x)(4 - y) \ge 0$?</source>
        <translation>¿Qué plano sale de $(3 - x)(4 - y) \ge 0$?</translation>
    </message>
    <message>
        <source>$w \ge 3x + 4y - 12$</source>
        <translation>$w \ge 3x + 4y - 12$</translation>
    </message>
    <message>
        <source>Multiply out with care: which bound goes with $x$?</source>
        <translation>Desarrolla con cuidado: ¿qué cota acompaña a $x$?</translation>
    </message>
    <message>
        <source>$w \le 4x + 3y - 12$</source>
        <translation>$w \le 4x + 3y - 12$</translation>
    </message>
    <message>
        <source>The product of $-x$ and $-y$ is $+xy$.</source>
        <translation>El producto de $-x$ y $-y$ es $+xy$.</translation>
    </message>
    <message>
        <source>$w \ge 4x + 3y - 12$</source>
        <translation>$w \ge 4x + 3y - 12$</translation>
    </message>
    <message>
        <source>The product is $12 - 4x - 3y + xy$.</source>
        <translation>El producto es $12 - 4x - 3y + xy$.</translation>
    </message>
    <message>
        <source>Two under, two over</source>
        <translation>Dos debajo, dos encima</translation>
    </message>
    <message>
        <source>The two mixed products, $(x - 1)(4 - y)$ and $(3 - x)(y - 1)$, give planes from above.</source>
        <translation>Los dos productos mixtos, $(x - 1)(4 - y)$ y $(3 - x)(y - 1)$, dan planos por arriba.</translation>
    </message>
    <message>
        <source>Together the four enclose the saddle in a tetrahedron. No convex set that holds the graph is smaller. Drag the picture to see it from all sides.</source>
        <translation>Entre los cuatro encierran la silla en un tetraedro. Ningún conjunto convexo que contenga la gráfica es menor. Arrastra el dibujo para verlo por todos lados.</translation>
    </message>
    <message>
        <source>Where they are worst</source>
        <translation>Dónde fallan más</translation>
    </message>
    <message>
        <source>The underestimator is the higher of the two lower planes, $x + y - 1$ and $4x + 3y - 12$. It is exact on all four edges of the box, and worst at its centre, {{lab.estimators.1.place:3}}.</source>
        <translation>El subestimador es el más alto de los dos planos inferiores, $x + y - 1$ y $4x + 3y - 12$. Es exacto en los cuatro lados de la caja, y falla más en su centro, {{lab.estimators.1.place:3}}.</translation>
    </message>
    <message>
        <source>How far below $xy$ is it there?</source>
        <translation>¿Cuánto queda ahí por debajo de $xy$?</translation>
    </message>
    <message>
        <source>The product there is {{lab.centre}}. Now put the point into either plane.</source>
        <translation>El producto vale ahí {{lab.centre}}. Ahora sustituye el punto en cualquiera de los planos.</translation>
    </message>
    <message>
        <source>In general the largest gap is a quarter of the product of the box&apos;s sides.</source>
        <translation>En general, la mayor brecha es un cuarto del producto de los lados de la caja.</translation>
    </message>
    <message>
        <source>What a split is worth</source>
        <translation>Lo que vale una división</translation>
    </message>
    <message>
        <source>The planes are built from the bounds, so better bounds give better planes. On this box the largest gap is {{lab.estimators.1.gap}}.</source>
        <translation>Los planos se construyen con las cotas, así que mejores cotas dan mejores planos. En esta caja la mayor brecha es {{lab.estimators.1.gap}}.</translation>
    </message>
    <message>
        <source>Cut the box in half across $x$. What is the largest gap on each half?</source>
        <translation>Corta la caja por la mitad en $x$. ¿Cuál es la mayor brecha en cada mitad?</translation>
    </message>
    <message>
        <source>One side is halved, and the other stays as it was.</source>
        <translation>Un lado se reduce a la mitad y el otro queda igual.</translation>
    </message>
    <message>
        <source>Smaller boxes, closer planes</source>
        <translation>Cajas menores, planos más ceñidos</translation>
    </message>
    <message>
        <source>Each half has its own planes, and the gap has fallen to {{lab.estimators.1.children_gap}}. Halve $y$ as well, and a quarter of the first gap is left.</source>
        <translation>Cada mitad tiene sus propios planos, y la brecha ha bajado a {{lab.estimators.1.children_gap}}. Parte también $y$ y quedará un cuarto de la brecha inicial.</translation>
    </message>
    <message>
        <source>Drag the split, or the box&apos;s corners, on the map. The gap always vanishes on the edges, so a split makes the estimator exact along the cut.</source>
        <translation>Arrastra en el mapa la división o las esquinas de la caja. La brecha siempre se anula en los lados, así que dividir hace exacto el estimador a lo largo del corte.</translation>
    </message>
    <message>
        <source>A linear program for a bound</source>
        <translation>Un programa lineal da la cota</translation>
    </message>
    <message>
        <source>Now replace each product in a model by a new variable $w$, held between its four planes. The result is a linear program, the **relaxation**. Its minimum here is {{node_bound}}.</source>
        <translation>Ahora sustituye cada producto de un modelo por una variable nueva $w$, sujeta entre sus cuatro planos. Resulta un programa lineal, la **relajación**. Aquí su mínimo es {{node_bound}}.</translation>
    </message>
    <message>
        <source>What does that say about the true minimum?</source>
        <translation>¿Qué dice eso del mínimo verdadero?</translation>
    </message>
    <message>
        <source>It is {{node_bound}} or more</source>
        <translation>Que es {{node_bound}} o más</translation>
    </message>
    <message>
        <source>It is {{node_bound}} or less</source>
        <translation>Que es {{node_bound}} o menos</translation>
    </message>
    <message>
        <source>Every true point is allowed in the relaxation, and so are some false ones.</source>
        <translation>La relajación admite todos los puntos verdaderos, y también algunos falsos.</translation>
    </message>
    <message>
        <source>It is exactly {{node_bound}}</source>
        <translation>Que es exactamente {{node_bound}}</translation>
    </message>
    <message>
        <source>At the orange point, $w$ need not equal $x_1 x_2$.</source>
        <translation>En el punto naranja, $w$ no tiene por qué valer $x_1 x_2$.</translation>
    </message>
    <message>
        <source>More freedom can only lower a minimum. The true one turns out to be {{[last step].objective}}.</source>
        <translation>Más libertad solo puede bajar un mínimo. El verdadero resulta ser {{[last step].objective}}.</translation>
    </message>
    <message>
        <source>Envelopes and alpha-BB</source>
        <translation>Envolventes y alfa-BB</translation>
    </message>
    <message>
        <source>The best convex underestimator, and one that works for any smooth function.</source>
        <translation>El mejor subestimador convexo, y otro que sirve para cualquier función suave.</translation>
    </message>
    <message>
        <source>A string pulled tight</source>
        <translation>Una cuerda tensa</translation>
    </message>
    <message>
        <source>Hold a string under this graph, and pull its ends up. It follows the curve where it can, and bridges the hump in a straight line.</source>
        <translation>Pasa una cuerda bajo esta gráfica y tira de sus extremos hacia arriba. Sigue la curva donde puede y salva la joroba en línea recta.</translation>
    </message>
    <message>
        <source>That is the **convex envelope**: the highest convex function that stays under $f$.</source>
        <translation>Es la **envolvente convexa**: la mayor función convexa que queda bajo $f$.</translation>
    </message>
    <message>
        <source>How does the envelope&apos;s minimum compare with that of $f$?</source>
        <translation>¿Cómo es el mínimo de la envolvente frente al de $f$?</translation>
    </message>
    <message>
        <source>It is lower, by the height of the hump</source>
        <translation>Menor, por la altura de la joroba</translation>
    </message>
    <message>
        <source>Does the string ever sag below the deepest valley?</source>
        <translation>¿Cuelga la cuerda alguna vez por debajo del valle más hondo?</translation>
    </message>
    <message>
        <source>They are equal</source>
        <translation>Son iguales</translation>
    </message>
    <message>
        <source>It is higher</source>
        <translation>Mayor</translation>
    </message>
    <message>
        <source>The envelope is never above $f$.</source>
        <translation>La envolvente nunca está por encima de $f$.</translation>
    </message>
    <message>
        <source>So finding the envelope is as hard as the problem itself. We know envelopes only for simple terms.</source>
        <translation>Así que hallar la envolvente es tan difícil como el propio problema. Solo conocemos las de términos sencillos.</translation>
    </message>
    <message>
        <source>Envelopes, term by term</source>
        <translation>Envolventes, término a término</translation>
    </message>
    <message>
        <source>In practice we relax each term alone. The terms $x^4$ and $x$ are convex already. The term $-3x^2$ is concave, and a concave function&apos;s envelope is its **secant**.</source>
        <translation>En la práctica relajamos cada término por separado. Los términos $x^4$ y $x$ ya son convexos. El término $-3x^2$ es cóncavo, y la envolvente de una función cóncava es su **secante**.</translation>
    </message>
    <message>
        <source>On $[-2, 2]$, the secant of $-3x^2$ is a horizontal line. At what height?</source>
        <translation>En $[-2, 2]$, la secante de $-3x^2$ es una recta horizontal. ¿A qué altura?</translation>
    </message>
    <message>
        <source>A secant joins the two ends of the graph.</source>
        <translation>Una secante une los dos extremos de la gráfica.</translation>
    </message>
    <message>
        <source>The sum of the envelopes lies well below the envelope of the sum. That is the price of going term by term.</source>
        <translation>La suma de las envolventes queda muy por debajo de la envolvente de la suma. Es el precio de ir término a término.</translation>
    </message>
    <message>
        <source>Bend it until it is convex</source>
        <translation>Curvarla hasta que sea convexa</translation>
    </message>
    <message>
        <source>What if a term has no known envelope? On a range $[l, u]$, subtract a parabola that is zero at both ends:</source>
        <translation>¿Y si un término no tiene envolvente conocida? En un rango $[l, u]$, réstale una parábola que se anule en ambos extremos:</translation>
    </message>
    <message>
        <source>$$ f(x) - \alpha (x - l)(u - x) $$</source>
        <translation>$$ f(x) - \alpha (x - l)(u - x) $$</translation>
    </message>
    <message>
        <source>This stays under $f$ for any $\alpha \ge 0$, and adds $2\alpha$ to the second derivative. With $\alpha = 1$, as here, a hump is still left.</source>
        <translation>Esto queda bajo $f$ para todo $\alpha \ge 0$, y suma $2\alpha$ a la segunda derivada. Con $\alpha = 1$, como aquí, aún queda una joroba.</translation>
    </message>
    <message>
        <source>Here $f&apos;&apos; = 12x^2 - 6$. What is the least $\alpha$ that makes the result convex?</source>
        <translation>Aquí $f&apos;&apos; = 12x^2 - 6$. ¿Cuál es el menor $\alpha$ que hace convexo el resultado?</translation>
    </message>
    <message>
        <source>We need $f&apos;&apos; + 2\alpha \ge 0$ everywhere. Where is $f&apos;&apos;$ lowest?</source>
        <translation>Necesitamos $f&apos;&apos; + 2\alpha \ge 0$ en todas partes. ¿Dónde es más baja $f&apos;&apos;$?</translation>
    </message>
    <message>
        <source>Just enough</source>
        <translation>Lo justo</translation>
    </message>
    <message>
        <source>A solver cannot look at the graph. It bounds $f&apos;&apos;$ by interval arithmetic, and gets {{hessian.1}}. So $\alpha = {{alphas.1}}$ is proven to be enough. This is the method called **alpha-BB**.</source>
        <translation>Un algoritmo no puede mirar la gráfica. Acota $f&apos;&apos;$ con aritmética de intervalos y obtiene {{hessian.1}}. Así demuestra que basta $\alpha = {{alphas.1}}$. Este es el método **alfa-BB**.</translation>
    </message>
    <message>
        <source>The estimator sags most in the middle, by $\alpha (u - l)^2/4$. Here that is {{separation}}.</source>
        <translation>El estimador se hunde más en el centro, en $\alpha (u - l)^2/4$. Aquí eso es {{separation}}.</translation>
    </message>
    <message>
        <source>If the range is halved and $\alpha$ stays the same, how large is the sag?</source>
        <translation>Si el rango se reduce a la mitad y $\alpha$ no cambia, ¿cuánto se hunde?</translation>
    </message>
    <message>
        <source>The width is squared.</source>
        <translation>La anchura va al cuadrado.</translation>
    </message>
    <message>
        <source>Better still</source>
        <translation>Mejor aún</translation>
    </message>
    <message>
        <source>A smaller range also has a narrower interval for $f&apos;&apos;$, so $\alpha$ itself may shrink.</source>
        <translation>Un rango menor da también un intervalo más estrecho para $f&apos;&apos;$, así que el propio $\alpha$ puede bajar.</translation>
    </message>
    <message>
        <source>On {{box}}, that interval is {{hessian.1}}. It proves that $f$ is convex there, so $\alpha$ is zero and the estimator is the function itself.</source>
        <translation>En {{box}}, ese intervalo es {{hessian.1}}. Eso demuestra que $f$ es convexa ahí, luego $\alpha$ es cero y el estimador es la propia función.</translation>
    </message>
    <message>
        <source>In more variables</source>
        <translation>Con más variables</translation>
    </message>
    <message>
        <source>With several variables, each gets a parabola of its own, and Gershgorin&apos;s theorem turns the interval Hessian into the alphas.</source>
        <translation>Con varias variables, cada una recibe su parábola, y el teorema de Gershgorin convierte la hessiana de intervalos en los alfas.</translation>
    </message>
    <message>
        <source>The bowl is deep: it lies up to {{lab.estimators.1.gap:3}} below the function. That is the trade. Envelopes are tight, but need a known shape. Alpha-BB is loose on a large box, but takes any function with two derivatives.</source>
        <translation>El cuenco es hondo: queda hasta {{lab.estimators.1.gap:3}} por debajo de la función. Ese es el trato. Las envolventes son ajustadas, pero exigen una forma conocida. Alfa-BB es holgado en una caja grande, pero admite cualquier función con dos derivadas.</translation>
    </message>
    <message>
        <source>A first tree</source>
        <translation>Un primer árbol</translation>
    </message>
    <message>
        <source>Branch and bound from the first box to the proof. Then you do it yourself.</source>
        <translation>Ramificación y acotación, de la primera caja a la demostración. Luego te toca a ti.</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>El plan</translation>
    </message>
    <message>
        <source>We have local methods, which give upper bounds, and relaxations, which give lower ones. **Branch and bound** puts the two together.</source>
        <translation>Tenemos métodos locales, que dan cotas superiores, y relajaciones, que dan cotas inferiores. La **ramificación y acotación** une las dos cosas.</translation>
    </message>
    <message>
        <source>It starts from one box, the **root**, which holds every feasible point. Here the constraints have already trimmed it to {{box}}.</source>
        <translation>Parte de una caja, la **raíz**, que contiene todos los puntos factibles. Aquí las restricciones ya la han recortado a {{box}}.</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Acotar</translation>
    </message>
    <message>
        <source>McCormick&apos;s planes give a linear program, whose solution is the orange point, {{point}}. Its value, {{node_bound}}, is a lower bound.</source>
        <translation>Los planos de McCormick dan un programa lineal, cuya solución es el punto naranja, {{point}}. Su valor, {{node_bound}}, es una cota inferior.</translation>
    </message>
    <message>
        <source>That point meets both constraints. What is the true objective, $-x_1 + x_1 x_2 - x_2$, there?</source>
        <translation>Ese punto cumple ambas restricciones. ¿Cuánto vale ahí el objetivo verdadero, $-x_1 + x_1 x_2 - x_2$?</translation>
    </message>
    <message>
        <source>This time use the real product, and not the planes.</source>
        <translation>Esta vez usa el producto de verdad, no los planos.</translation>
    </message>
    <message>
        <source>A feasible point is an upper bound. The best one so far is called the **incumbent**.</source>
        <translation>Un punto factible da una cota superior. Guardamos siempre el **mejor punto** hallado, también llamado incumbente.</translation>
    </message>
    <message>
        <source>Is that enough?</source>
        <translation>¿Basta con eso?</translation>
    </message>
    <message>
        <source>A local search from there does a little better, and reaches {{objective}}. The lower bound is {{bound}}.</source>
        <translation>Una búsqueda local desde ahí lo mejora un poco y llega a {{objective}}. La cota inferior es {{bound}}.</translation>
    </message>
    <message>
        <source>Can we stop?</source>
        <translation>¿Podemos parar?</translation>
    </message>
    <message>
        <source>Yes, the incumbent is proven to be optimal</source>
        <translation>Sí, está demostrado que el mejor punto es óptimo</translation>
    </message>
    <message>
        <source>Look at the estimator: part of it is still under the green level.</source>
        <translation>Mira el estimador: una parte sigue bajo el nivel verde.</translation>
    </message>
    <message>
        <source>No, a better point may still exist</source>
        <translation>No, aún puede haber un punto mejor</translation>
    </message>
    <message>
        <source>The minimum lies somewhere in the **gap** between the two. Either the incumbent is not the best, or the relaxation is too loose, and we cannot yet tell which.</source>
        <translation>El mínimo está en algún lugar de la **brecha** entre ambos. O nuestro punto no es el óptimo, o la relajación es demasiado holgada, y aún no sabemos cuál de las dos.</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Ramificar</translation>
    </message>
    <message>
        <source>So we split the box in two, at ${{subject}} = {{below.range.hi}}$. Each half is a new **node** of the tree.</source>
        <translation>Así que dividimos la caja en dos, por ${{subject}} = {{below.range.hi}}$. Cada mitad es un nuevo **nodo** del árbol.</translation>
    </message>
    <message>
        <source>No feasible point is lost, since each lies in one half or the other. But each half gets planes of its own, and those fit more closely.</source>
        <translation>No se pierde ningún punto factible, pues cada uno está en una mitad o en la otra. Pero cada mitad recibe sus propios planos, que se ciñen más.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>On node {{node}}, the relaxation&apos;s minimum is {{node_bound}}. The incumbent&apos;s value is {{objective}}.</source>
        <translation>En el nodo {{node}}, el mínimo de la relajación es {{node_bound}}. El mejor valor es {{objective}}.</translation>
    </message>
    <message>
        <source>What should we do with this node?</source>
        <translation>¿Qué hacemos con este nodo?</translation>
    </message>
    <message>
        <source>Split it, to find its true minimum</source>
        <translation>Dividirlo, para hallar su mínimo verdadero</translation>
    </message>
    <message>
        <source>Whatever that minimum is, could it be of any use to us?</source>
        <translation>Sea cual sea ese mínimo, ¿podría servirnos de algo?</translation>
    </message>
    <message>
        <source>Close it, and never look at it again</source>
        <translation>Cerrarlo y no volver a mirarlo</translation>
    </message>
    <message>
        <source>Make its relaxed solution the incumbent</source>
        <translation>Tomar su solución relajada como mejor punto</translation>
    </message>
    <message>
        <source>We are minimising. Which of the two values is lower?</source>
        <translation>Estamos minimizando. ¿Cuál de los dos valores es menor?</translation>
    </message>
    <message>
        <source>Nothing in it can beat a point that we already have. We have ruled out infinitely many points with one linear program.</source>
        <translation>Nada en él puede mejorar un punto que ya tenemos. Hemos descartado infinitos puntos con un solo programa lineal.</translation>
    </message>
    <message>
        <source>Which node is next?</source>
        <translation>¿Qué nodo sigue?</translation>
    </message>
    <message>
        <source>A few splits later, {{tree.open}} nodes are open. Each carries a bound, at first its parent&apos;s. The weakest of them is all that we can claim for the whole problem, so that is the one to work on.</source>
        <translation>Unas divisiones después hay {{tree.open}} nodos abiertos. Cada uno lleva una cota, al principio la de su padre. La más débil es todo lo que podemos afirmar del problema entero, así que en esa hay que trabajar.</translation>
    </message>
    <message>
        <source>Click an open node with the lowest bound, in the tree or in the region.</source>
        <translation>Haz clic en un nodo abierto con la cota más baja, en el árbol o en la región.</translation>
    </message>
    <message>
        <source>Open nodes have a hollow circle. The lowest bound is the most negative one.</source>
        <translation>Los nodos abiertos tienen un círculo hueco. La cota más baja es la más negativa.</translation>
    </message>
    <message>
        <source>This rule is called **best bound first**. The global bound is now {{bound}}.</source>
        <translation>Esta regla se llama **primero la mejor cota**. La cota global es ahora {{bound}}.</translation>
    </message>
    <message>
        <source>The proof</source>
        <translation>La demostración</translation>
    </message>
    <message>
        <source>After {{nodes}} nodes, none is open. The closed boxes cover every feasible point, and in none of them can {{objective}} be beaten by more than the tolerance.</source>
        <translation>Tras {{nodes}} nodos, no queda ninguno abierto. Las cajas cerradas cubren todos los puntos factibles, y en ninguna se puede mejorar {{objective}} en más de la tolerancia.</translation>
    </message>
    <message>
        <source>The best point was found at step {{[last improved].step}} of {{step}}. What were the other steps for?</source>
        <translation>El mejor punto se halló en el paso {{[last improved].step}} de {{step}}. ¿Para qué fueron los demás pasos?</translation>
    </message>
    <message>
        <source>Finding a better point</source>
        <translation>Para hallar un punto mejor</translation>
    </message>
    <message>
        <source>Follow the green line in the chart.</source>
        <translation>Sigue la línea verde de la gráfica.</translation>
    </message>
    <message>
        <source>Proving that there is no better point</source>
        <translation>Para demostrar que no hay un punto mejor</translation>
    </message>
    <message>
        <source>That is usual. Finding the optimum is often quick, and the proof is the work.</source>
        <translation>Es lo habitual. Hallar el óptimo suele ser rápido; el trabajo está en demostrarlo.</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Te toca</translation>
    </message>
    <message>
        <source>Now you are the solver. Offer a point as the incumbent, drag a line across a box to split it, and close each node whose bound allows it.</source>
        <translation>Ahora el algoritmo eres tú. Propón un punto, arrastra una línea sobre una caja para dividirla y cierra cada nodo cuya cota lo permita.</translation>
    </message>
    <message>
        <source>Range reduction</source>
        <translation>Reducción de rangos</translation>
    </message>
    <message>
        <source>Shrink a box without splitting it: by the constraints, by the incumbent, by multipliers.</source>
        <translation>Encoger una caja sin dividirla: con restricciones, el mejor valor y multiplicadores.</translation>
    </message>
    <message>
        <source>A box that is far too large</source>
        <translation>Una caja demasiado grande</translation>
    </message>
    <message>
        <source>The feasible polygon fills only a corner of this box. But the planes are built on the whole box, so the bound is a poor {{node_bound}}, and the proof takes {{plain}} nodes.</source>
        <translation>El polígono factible solo ocupa un rincón de esta caja. Pero los planos se construyen sobre toda ella, así que la cota es un pobre {{node_bound}} y la demostración cuesta {{plain}} nodos.</translation>
    </message>
    <message>
        <source>We know that $3x_1 - x_2 \le 3$ and $x_2 \le 5$. How large can $x_1$ be?</source>
        <translation>Sabemos que $3x_1 - x_2 \le 3$ y $x_2 \le 5$. ¿Cuánto puede valer $x_1$ como máximo?</translation>
    </message>
    <message>
        <source>Solve for $x_1$, and give $x_2$ the value that allows most.</source>
        <translation>Despeja $x_1$ y dale a $x_2$ el valor que más permita.</translation>
    </message>
    <message>
        <source>Almost half the box is gone, and we have not split anything.</source>
        <translation>Casi media caja ha desaparecido, y no hemos dividido nada.</translation>
    </message>
    <message>
        <source>Propagation</source>
        <translation>Propagación</translation>
    </message>
    <message>
        <source>The new bound on $x_1$ goes into the other constraint, and lowers the bound on $x_2$. That lowers $x_1$ again, and so on. This is **propagation**.</source>
        <translation>La nueva cota de $x_1$ entra en la otra restricción y baja la cota de $x_2$. Eso vuelve a bajar $x_1$, y así sucesivamente. Es la **propagación**.</translation>
    </message>
    <message>
        <source>It stops at {{box}}, and the hatched part is gone. On this box the root&apos;s bound is {{[next relaxed].node_bound}} instead of {{loose}}, and the proof takes {{[last step].nodes}} nodes.</source>
        <translation>Se detiene en {{box}}, y la parte rayada desaparece. En esta caja la cota de la raíz es {{[next relaxed].node_bound}} en vez de {{loose}}, y la demostración cuesta {{[last step].nodes}} nodos.</translation>
    </message>
    <message>
        <source>Only better points matter</source>
        <translation>Solo importan los puntos mejores</translation>
    </message>
    <message>
        <source>Once we have an incumbent, we may add a constraint: the objective must beat {{objective}}. Then two linear programs for each variable push it as far down and as far up as the relaxation allows.</source>
        <translation>Cuando ya tenemos un punto, podemos añadir una restricción: el objetivo debe mejorar {{objective}}. Después, dos programas lineales por variable la empujan hacia abajo y hacia arriba cuanto permita la relajación.</translation>
    </message>
    <message>
        <source>The box has shrunk to {{box}}, and has lost feasible points. Is that safe?</source>
        <translation>La caja se ha encogido a {{box}} y ha perdido puntos factibles. ¿Es seguro?</translation>
    </message>
    <message>
        <source>No, a reduction must keep every feasible point</source>
        <translation>No, una reducción debe conservar todos los puntos factibles</translation>
    </message>
    <message>
        <source>What are we looking for: all feasible points, or the best?</source>
        <translation>¿Qué buscamos: todos los puntos factibles o el mejor?</translation>
    </message>
    <message>
        <source>Yes, since none of them could beat the incumbent</source>
        <translation>Sí, porque ninguno podía mejorar el mejor valor</translation>
    </message>
    <message>
        <source>We need to keep only the points that might still win.</source>
        <translation>Basta conservar los puntos que aún podrían ganar.</translation>
    </message>
    <message>
        <source>A line from a multiplier</source>
        <translation>Del multiplicador, una recta</translation>
    </message>
    <message>
        <source>Ryoo and Sahinidis get such a reduction from a multiplier. Fix ${{variable}}$ at its lower bound, {{before.lo}}, and solve the relaxation: its value is {{value}}, worse than the incumbent&apos;s {{level}}.</source>
        <translation>Ryoo y Sahinidis sacan una reducción así de un multiplicador. Fija ${{variable}}$ en su cota inferior, {{before.lo}}, y resuelve la relajación: vale {{value}}, peor que el mejor valor, {{level}}.</translation>
    </message>
    <message>
        <source>As ${{variable}}$ rises, that value can fall by at most the multiplier, {{abs(slope)}}, for each unit. So nothing before {{after.lo}} can win.</source>
        <translation>Al subir ${{variable}}$, ese valor puede bajar como mucho el multiplicador, {{abs(slope)}}, por unidad. Así que nada antes de {{after.lo}} puede ganar.</translation>
    </message>
    <message>
        <source>Where would the strip end if the incumbent&apos;s value were $-1$?</source>
        <translation>¿Dónde acabaría la franja si el mejor valor fuera $-1$?</translation>
    </message>
    <message>
        <source>Find where the straight line reaches that height.</source>
        <translation>Busca dónde alcanza esa altura la recta inclinada.</translation>
    </message>
    <message>
        <source>Divide the difference of the two values by the multiplier.</source>
        <translation>Divide la diferencia de los dos valores por el multiplicador.</translation>
    </message>
    <message>
        <source>A virtuous circle</source>
        <translation>Un círculo virtuoso</translation>
    </message>
    <message>
        <source>A smaller box gives a tighter relaxation: the bound has risen from {{[first relaxed].node_bound}} to {{node_bound}}. A tighter relaxation lets the tests cut more. So we go round again, for as long as it pays.</source>
        <translation>Una caja menor da una relajación más ajustada: la cota ha subido de {{[first relaxed].node_bound}} a {{node_bound}}. Una relajación más ajustada deja que las pruebas corten más. Así que repetimos mientras compense.</translation>
    </message>
    <message>
        <source>What else would make the strip wider?</source>
        <translation>¿Qué más ensancharía la franja?</translation>
    </message>
    <message>
        <source>A larger multiplier</source>
        <translation>Un multiplicador mayor</translation>
    </message>
    <message>
        <source>A steeper line reaches the incumbent&apos;s level sooner.</source>
        <translation>Una recta más empinada llega antes al nivel del mejor valor.</translation>
    </message>
    <message>
        <source>A better incumbent</source>
        <translation>Conocer un punto mejor</translation>
    </message>
    <message>
        <source>A worse incumbent</source>
        <translation>Conocer solo un punto peor</translation>
    </message>
    <message>
        <source>The strip ends where the line meets the incumbent&apos;s level. Move that level in your mind.</source>
        <translation>La franja acaba donde la recta corta el nivel del mejor valor. Mueve ese nivel mentalmente.</translation>
    </message>
    <message>
        <source>That is why solvers look for good points early.</source>
        <translation>Por eso los algoritmos buscan pronto buenos puntos.</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Todo junto</translation>
    </message>
    <message>
        <source>With every reduction at every node, the tree has shrunk from {{plain}} nodes to {{nodes}}.</source>
        <translation>Con todas las reducciones en todos los nodos, el árbol ha pasado de {{plain}} nodos a {{nodes}}.</translation>
    </message>
    <message>
        <source>Each node costs more, so fewer nodes need not mean less time. Real solvers propagate everywhere, since it is cheap, and keep the linear programs for the top of the tree.</source>
        <translation>Cada nodo cuesta más, así que menos nodos no siempre es menos tiempo. Los programas reales propagan en todas partes, porque es barato, y reservan los programas lineales para lo alto del árbol.</translation>
    </message>
    <message>
        <source>Integers</source>
        <translation>Enteros</translation>
    </message>
    <message>
        <source>Whole numbers are one more kind of nonconvexity, and the same tree handles them.</source>
        <translation>Los enteros son otra forma de no convexidad, y el mismo árbol se ocupa de ellos.</translation>
    </message>
    <message>
        <source>Dots, not a region</source>
        <translation>Puntos sueltos, no una región</translation>
    </message>
    <message>
        <source>Now only the dots are feasible. The relaxation is easy to find: forget that $x$ and $y$ are whole.</source>
        <translation>Ahora solo son factibles los puntos marcados. La relajación es fácil: olvida que $x$ e $y$ son enteros.</translation>
    </message>
    <message>
        <source>This time we maximise, so the relaxation gives an *upper* bound, {{node_bound}}. It is reached at {{point}}.</source>
        <translation>Esta vez maximizamos, así que la relajación da una cota *superior*, {{node_bound}}. Se alcanza en {{point}}.</translation>
    </message>
    <message>
        <source>A feasible point</source>
        <translation>Un punto factible</translation>
    </message>
    <message>
        <source>Put it into the second constraint.</source>
        <translation>Sustitúyelo en la segunda restricción.</translation>
    </message>
    <message>
        <source>An infeasible point</source>
        <translation>Un punto no factible</translation>
    </message>
    <message>
        <source>Rounding can leave the region. Even when it stays inside, it may miss the best dot.</source>
        <translation>Al redondear podemos salir de la región. Y aunque quedemos dentro, podemos perder el mejor punto.</translation>
    </message>
    <message>
        <source>A split that leaves a gap</source>
        <translation>Una división que deja hueco</translation>
    </message>
    <message>
        <source>In the relaxed solution, ${{[next branched].subject}} = {{[next branched].relaxed_value}}$. No feasible point has that value, nor any other between the two nearest whole numbers.</source>
        <translation>En la solución relajada, ${{[next branched].subject}} = {{[next branched].relaxed_value}}$. Ningún punto factible tiene ese valor, ni ningún otro entre los dos enteros más cercanos.</translation>
    </message>
    <message>
        <source>Take the next whole number.</source>
        <translation>Toma el entero siguiente.</translation>
    </message>
    <message>
        <source>Unlike a continuous split, this one removes a whole strip, and the relaxed solution with it.</source>
        <translation>A diferencia de una división continua, esta elimina toda una franja, y con ella la solución relajada.</translation>
    </message>
    <message>
        <source>The best bound first</source>
        <translation>Primero la mejor cota</translation>
    </message>
    <message>
        <source>Each child is relaxed, and split again if its solution is not whole. As before, we work on the node that promises most.</source>
        <translation>Cada hijo se relaja, y se vuelve a dividir si su solución no es entera. Como antes, trabajamos en el nodo que más promete.</translation>
    </message>
    <message>
        <source>Click the open node with the best bound. Remember that we are maximising.</source>
        <translation>Haz clic en el nodo abierto con la mejor cota. Recuerda que estamos maximizando.</translation>
    </message>
    <message>
        <source>Look for the *highest* bound among the nodes with a hollow circle.</source>
        <translation>Busca la cota *más alta* entre los nodos con un círculo hueco.</translation>
    </message>
    <message>
        <source>Nothing anywhere can be above {{bound}}.</source>
        <translation>En ningún sitio puede haber nada por encima de {{bound}}.</translation>
    </message>
    <message>
        <source>Three ways to close</source>
        <translation>Tres formas de cerrar</translation>
    </message>
    <message>
        <source>A node closes when it is empty, when its bound cannot beat the incumbent, or when its relaxed solution is whole. In that last case the relaxation has solved the node exactly.</source>
        <translation>Un nodo se cierra si está vacío, si su cota no mejora el mejor valor o si su solución relajada es entera. En este último caso, la relajación ha resuelto el nodo exactamente.</translation>
    </message>
    <message>
        <source>The optimum is {{objective}}, at {{point}}. That is not next to the first relaxed solution, {{[first relaxed].point}}, so no rounding would have found it.</source>
        <translation>El óptimo es {{objective}}, en {{point}}. No está junto a la primera solución relajada, {{[first relaxed].point}}, así que ningún redondeo lo habría hallado.</translation>
    </message>
    <message>
        <source>Both kinds at once</source>
        <translation>Las dos cosas a la vez</translation>
    </message>
    <message>
        <source>Here is our saddle again, with a whole $x_2$. The feasible points lie on horizontal lines. The relaxation now tells two lies: that $x_2$ may be a fraction, and that planes are a product.</source>
        <translation>Aquí vuelve nuestra silla, con $x_2$ entero. Los puntos factibles están en rectas horizontales. La relajación dice ahora dos mentiras: que $x_2$ puede ser fraccionario y que unos planos son un producto.</translation>
    </message>
    <message>
        <source>Once splits have fixed $x_2$ at one value, how large is the planes&apos; error for $x_1 x_2$?</source>
        <translation>Cuando las divisiones fijan $x_2$ en un valor, ¿cuál es el error de los planos para $x_1 x_2$?</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Cero</translation>
    </message>
    <message>
        <source>A quarter of the width of $x_1$</source>
        <translation>Un cuarto de la anchura de $x_1$</translation>
    </message>
    <message>
        <source>The largest gap is a quarter of the *product* of the two widths.</source>
        <translation>La mayor brecha es un cuarto del *producto* de las dos anchuras.</translation>
    </message>
    <message>
        <source>With one factor fixed, the product is linear. So {{nodes}} nodes prove that the minimum is {{objective}}.</source>
        <translation>Con un factor fijo, el producto es lineal. Así, {{nodes}} nodos demuestran que el mínimo es {{objective}}.</translation>
    </message>
    <message>
        <source>Products of bounds: RLT</source>
        <translation>Productos de cotas: RLT</translation>
    </message>
    <message>
        <source>McCormick&apos;s trick for any polynomial: multiply what you know, then linearise.</source>
        <translation>El truco de McCormick para cualquier polinomio: multiplica lo que sabes y linealiza.</translation>
    </message>
    <message>
        <source>Reformulate</source>
        <translation>Reformular</translation>
    </message>
    <message>
        <source>McCormick multiplied two things that cannot be negative. Sherali and Tuncbilek saw that we need not stop at two.</source>
        <translation>McCormick multiplicó dos cosas que no pueden ser negativas. Sherali y Tuncbilek vieron que no hay por qué parar en dos.</translation>
    </message>
    <message>
        <source>On $[0, 4]$, the **bound factors** $x$ and $4 - x$ are never negative, and nor is any product of them.</source>
        <translation>En $[0, 4]$, los **factores de cota** $x$ y $4 - x$ nunca son negativos, y tampoco lo es ningún producto de ellos.</translation>
    </message>
    <message>
        <source>Our polynomial has degree 3. How many different products of three bound factors are there?</source>
        <translation>Nuestro polinomio es de grado 3. ¿Cuántos productos distintos de tres factores de cota hay?</translation>
    </message>
    <message>
        <source>A factor may be repeated, and the order does not matter. How many of the three can be $x$?</source>
        <translation>Un factor puede repetirse y el orden no importa. ¿Cuántos de los tres pueden ser $x$?</translation>
    </message>
    <message>
        <source>They are $x^3$, $x^2(4 - x)$, $x(4 - x)^2$ and $(4 - x)^3$.</source>
        <translation>Son $x^3$, $x^2(4 - x)$, $x(4 - x)^2$ y $(4 - x)^3$.</translation>
    </message>
    <message>
        <source>Linearise</source>
        <translation>Linealizar</translation>
    </message>
    <message>
        <source>Multiply each product out, and treat every power as a new variable, written in brackets. Each product is now a linear constraint. Hence the name: **reformulation-linearisation technique**.</source>
        <translation>Desarrolla cada producto y trata cada potencia como una variable nueva, escrita entre corchetes. Cada producto es ya una restricción lineal. De ahí el nombre: **técnica de reformulación y linealización**.</translation>
    </message>
    <message>
        <source>What does $x^2(4 - x) \ge 0$ become?</source>
        <translation>¿En qué se convierte $x^2(4 - x) \ge 0$?</translation>
    </message>
    <message>
        <source>$4x^2 - x^3 \ge 0$</source>
        <translation>$4x^2 - x^3 \ge 0$</translation>
    </message>
    <message>
        <source>That is true, but it is not linear yet.</source>
        <translation>Eso es cierto, pero aún no es lineal.</translation>
    </message>
    <message>
        <source>$4[x^2] - [x^3] \ge 0$</source>
        <translation>$4[x^2] - [x^3] \ge 0$</translation>
    </message>
    <message>
        <source>$[x^3] - 4[x^2] \ge 0$</source>
        <translation>$[x^3] - 4[x^2] \ge 0$</translation>
    </message>
    <message>
        <source>Check the signs at $x = 1$.</source>
        <translation>Comprueba los signos en $x = 1$.</translation>
    </message>
    <message>
        <source>The objective becomes linear too, and the linear program gives the bound {{node_bound}}.</source>
        <translation>El objetivo también se vuelve lineal, y el programa lineal da la cota {{node_bound}}.</translation>
    </message>
    <message>
        <source>What the linear program forgot</source>
        <translation>Lo que olvidó el programa lineal</translation>
    </message>
    <message>
        <source>Suppose that the solution had kept every such identity. What would we know?</source>
        <translation>Supón que la solución hubiera respetado todas esas identidades. ¿Qué sabríamos?</translation>
    </message>
    <message>
        <source>That it is the true minimum on this box</source>
        <translation>Que es el mínimo verdadero en esta caja</translation>
    </message>
    <message>
        <source>That the box is infeasible</source>
        <translation>Que la caja no es factible</translation>
    </message>
    <message>
        <source>We would be holding a point of the true problem.</source>
        <translation>Tendríamos en la mano un punto del problema verdadero.</translation>
    </message>
    <message>
        <source>Nothing new</source>
        <translation>Nada nuevo</translation>
    </message>
    <message>
        <source>The lower bound would equal the value of a feasible point.</source>
        <translation>La cota inferior sería igual al valor de un punto factible.</translation>
    </message>
    <message>
        <source>So we branch on the variable whose identities are broken most.</source>
        <translation>Por eso ramificamos en la variable cuyas identidades más se incumplen.</translation>
    </message>
    <message>
        <source>Splitting mends the identities</source>
        <translation>Dividir repara las identidades</translation>
    </message>
    <message>
        <source>Each child has new bounds, so it has new bound factors and new rows. At the end of a range a factor is zero, and there the identities hold exactly.</source>
        <translation>Cada hijo tiene cotas nuevas y, con ellas, factores y filas nuevos. En el extremo de un rango un factor se anula, y ahí las identidades se cumplen exactamente.</translation>
    </message>
    <message>
        <source>After {{nodes}} nodes the minimum is proven: {{objective}}, at $x = {{point}}$.</source>
        <translation>Tras {{nodes}} nodos queda demostrado el mínimo: {{objective}}, en $x = {{point}}$.</translation>
    </message>
    <message>
        <source>The rows multiply</source>
        <translation>Las filas se multiplican</translation>
    </message>
    <message>
        <source>Two variables have four bound factors.</source>
        <translation>Dos variables tienen cuatro factores de cota.</translation>
    </message>
    <message>
        <source>The degree is 3 again. How many products are there now?</source>
        <translation>El grado vuelve a ser 3. ¿Cuántos productos hay ahora?</translation>
    </message>
    <message>
        <source>Choose three of the four, with repeats and in any order.</source>
        <translation>Elige tres de los cuatro, con repetición y sin orden.</translation>
    </message>
    <message>
        <source>There are 4 with one factor three times, 12 with one twice, and 4 with no repeat.</source>
        <translation>Hay 4 con un factor tres veces, 12 con uno dos veces y 4 sin repetir.</translation>
    </message>
    <message>
        <source>For degree 4 in ten variables, there would be 8855.</source>
        <translation>Con grado 4 y diez variables habría 8855.</translation>
    </message>
    <message>
        <source>Take only what is needed</source>
        <translation>Tomar solo lo necesario</translation>
    </message>
    <message>
        <source>Most of those products involve monomials that the model never uses, such as $x_2^3$. The **J-sets** of Dalkiran and Sherali keep only the products that lead to the model&apos;s own monomials.</source>
        <translation>La mayoría de esos productos llevan monomios que el modelo no usa, como $x_2^3$. Los **J-conjuntos** de Dalkiran y Sherali conservan solo los productos que conducen a los monomios del modelo.</translation>
    </message>
    <message>
        <source>That leaves {{taken.bound_factors}} rows of {{all_rows}}. The bound may be a little weaker, but the search still converges, and each node is much cheaper.</source>
        <translation>Quedan {{taken.bound_factors}} filas de {{all_rows}}. La cota puede ser algo más débil, pero la búsqueda sigue convergiendo y cada nodo es mucho más barato.</translation>
    </message>
    <message>
        <source>Pooling and GOP</source>
        <translation>Mezclas y GOP</translation>
    </message>
    <message>
        <source>A refinery&apos;s blending problem, which becomes linear as soon as one variable is fixed.</source>
        <translation>Un problema de mezclas de una refinería, que se vuelve lineal al fijar una variable.</translation>
    </message>
    <message>
        <source>Haverly&apos;s pool</source>
        <translation>El tanque de Haverly</translation>
    </message>
    <message>
        <source>A refinery buys three crudes: $A$ with 3% of sulphur, $B$ with 1%, and $C$ with 2%. It blends them into products $x$ and $y$, which may hold 2.5% and 1.5% at most.</source>
        <translation>Una refinería compra tres crudos: $A$ con un 3% de azufre, $B$ con un 1% y $C$ con un 2%. Los mezcla en los productos $x$ e $y$, que admiten como mucho un 2.5% y un 1.5%.</translation>
    </message>
    <message>
        <source>The catch is that $A$ and $B$ share one tank, the **pool**. Its sulphur content $p$ is a variable, and it multiplies the flows that leave the pool.</source>
        <translation>La pega es que $A$ y $B$ comparten un **tanque**. Su contenido de azufre $p$ es una variable, y multiplica los flujos que salen de él.</translation>
    </message>
    <message>
        <source>Which single variable, once fixed, makes the whole model linear?</source>
        <translation>¿Qué variable, al fijarla, hace lineal todo el modelo?</translation>
    </message>
    <message>
        <source>The purchase $A$</source>
        <translation>La compra $A$</translation>
    </message>
    <message>
        <source>Look for the products of two variables. What do they all have in common?</source>
        <translation>Busca los productos de dos variables. ¿Qué tienen todos en común?</translation>
    </message>
    <message>
        <source>The product $y$</source>
        <translation>El producto $y$</translation>
    </message>
    <message>
        <source>That one is never multiplied by another variable.</source>
        <translation>Esa nunca se multiplica por otra variable.</translation>
    </message>
    <message>
        <source>The sulphur content $p$</source>
        <translation>El contenido de azufre $p$</translation>
    </message>
    <message>
        <source>We call it the **complicating** variable.</source>
        <translation>La llamamos variable **complicante**.</translation>
    </message>
    <message>
        <source>The primal problem</source>
        <translation>El problema primal</translation>
    </message>
    <message>
        <source>So fix $p$, and solve a linear program. The blue curve shows the result for every $p$, and is called the **value function**. Nine variables have become one, but the curve is not convex.</source>
        <translation>Fija $p$ y resuelve un programa lineal. La curva azul da el resultado para cada $p$, y se llama **función de valor**. Nueve variables se han quedado en una, pero la curva no es convexa.</translation>
    </message>
    <message>
        <source>With $p = {{point.p}}$ the pool holds only the cheap crude, and the cost is {{value}}: a profit of {{-value}}.</source>
        <translation>Con $p = {{point.p}}$ el tanque solo tiene el crudo barato, y el coste es {{value}}: un beneficio de {{-value}}.</translation>
    </message>
    <message>
        <source>A small change of $p$ makes it worse. What kind of point is this?</source>
        <translation>Un pequeño cambio de $p$ lo empeora. ¿Qué clase de punto es?</translation>
    </message>
    <message>
        <source>A local minimum, but not the global one</source>
        <translation>Un mínimo local, pero no el global</translation>
    </message>
    <message>
        <source>The global minimum</source>
        <translation>El mínimo global</translation>
    </message>
    <message>
        <source>Follow the blue curve to its other end.</source>
        <translation>Sigue la curva azul hasta su otro extremo.</translation>
    </message>
    <message>
        <source>Methods that refineries used for years stop right here. Haverly made this example to show it.</source>
        <translation>Los métodos que las refinerías usaron durante años se paran aquí. Haverly ideó este ejemplo para mostrarlo.</translation>
    </message>
    <message>
        <source>A bound from the multipliers</source>
        <translation>De los multiplicadores, una cota</translation>
    </message>
    <message>
        <source>The linear program also gives multipliers. With them we form the **Lagrangian**, which stays under the value function for *every* $p$.</source>
        <translation>El programa lineal da también multiplicadores. Con ellos formamos el **lagrangiano**, que queda bajo la función de valor para *todo* $p$.</translation>
    </message>
    <message>
        <source>It is linear in the flows, so each flow is best at one of its bounds. Which bound depends on the sign of a slope, and a slope changes sign at $p = {{below.range.hi}}$. So GOP splits there, and gets a linear bound on each side.</source>
        <translation>Es lineal en los flujos, así que a cada flujo le conviene una de sus cotas. Cuál, depende del signo de una pendiente, y una pendiente cambia de signo en $p = {{below.range.hi}}$. GOP divide ahí y obtiene una cota lineal a cada lado.</translation>
    </message>
    <message>
        <source>The relaxed dual problem</source>
        <translation>El problema dual relajado</translation>
    </message>
    <message>
        <source>Minimising that bound over a region is the **relaxed dual** problem. Here it gives {{node_bound}}. That is very low, but it also tells us where to look.</source>
        <translation>Minimizar esa cota en una región es el problema **dual relajado**. Aquí da {{node_bound}}. Es muy poco, pero también nos dice dónde mirar.</translation>
    </message>
    <message>
        <source>The next primal problem is solved where the bound is lowest. At which $p$?</source>
        <translation>El siguiente primal se resuelve donde la cota es más baja. ¿En qué $p$?</translation>
    </message>
    <message>
        <source>The steep line goes on falling below the picture. Where does the region end?</source>
        <translation>La recta empinada sigue cayendo por debajo del dibujo. ¿Dónde acaba la región?</translation>
    </message>
    <message>
        <source>There the pool holds only the clean crude, and the cost is {{value}}.</source>
        <translation>Ahí el tanque solo tiene el crudo limpio, y el coste es {{value}}.</translation>
    </message>
    <message>
        <source>The bound catches up</source>
        <translation>La cota se pone al día</translation>
    </message>
    <message>
        <source>The new primal problem brings a new Lagrangian, which touches the value function at the point just tried. The region&apos;s bound rises to {{node_bound}}, and the incumbent is {{objective}}.</source>
        <translation>El nuevo primal trae un nuevo lagrangiano, que toca la función de valor en el punto recién probado. La cota de la región sube a {{node_bound}}, y el mejor valor es {{objective}}.</translation>
    </message>
    <message>
        <source>Must this region be split again?</source>
        <translation>¿Hay que volver a dividir esta región?</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>Compare its bound with the incumbent.</source>
        <translation>Compara su cota con el mejor valor.</translation>
    </message>
    <message>
        <source>No, it can close</source>
        <translation>No, puede cerrarse</translation>
    </message>
    <message>
        <source>Proven</source>
        <translation>Demostrado</translation>
    </message>
    <message>
        <source>The best profit is {{-objective}}, and {{iterations}} primal problems proved it. The plan buys {{point.B}} units of $B$ and {{point.Cy}} of $C$, and makes only the dearer product.</source>
        <translation>El mayor beneficio es {{-objective}}, y {{iterations}} problemas primales lo han demostrado. El plan compra {{point.B}} unidades de $B$ y {{point.Cy}} de $C$, y fabrica solo el producto más caro.</translation>
    </message>
    <message>
        <source>GOP, by Floudas and Visweswaran, never branched on a flow. When a few variables cause all the trouble, search over those alone, and leave the rest to a convex solver.</source>
        <translation>GOP, de Floudas y Visweswaran, no ramificó en ningún flujo. Cuando unas pocas variables causan toda la dificultad, busca solo en ellas y deja el resto a un método convexo.</translation>
    </message>
    <message>
        <source>Improve-and-Branch</source>
        <translation>Mejorar y ramificar</translation>
    </message>
    <message>
        <source>Gather all the trouble into concave terms, and ask each region whether it can do better.</source>
        <translation>Reúne la dificultad en términos cóncavos y pregunta a cada región si puede mejorar.</translation>
    </message>
    <message>
        <source>One kind of trouble</source>
        <translation>Una sola clase de dificultad</translation>
    </message>
    <message>
        <source>This method first rewrites the model, until all that is not convex is a concave function of one argument. A product is a difference of squares:</source>
        <translation>El método Improve-and-Branch reescribe el modelo hasta que todo lo no convexo es una función cóncava de un argumento. Un producto es una diferencia de cuadrados:</translation>
    </message>
    <message>
        <source>$$ 4x_1 x_2 = (x_1 + x_2)^2 - (x_1 - x_2)^2 $$</source>
        <translation>$$ 4x_1 x_2 = (x_1 + x_2)^2 - (x_1 - x_2)^2 $$</translation>
    </message>
    <message>
        <source>In the constraint $x_1 x_2 \le 4$, which part is the trouble?</source>
        <translation>En la restricción $x_1 x_2 \le 4$, ¿qué parte es la difícil?</translation>
    </message>
    <message>
        <source>$(x_1 + x_2)^2$</source>
        <translation>$(x_1 + x_2)^2$</translation>
    </message>
    <message>
        <source>A convex function that is held below a limit gives a convex region.</source>
        <translation>Exigir que una función convexa no pase de un límite da una región convexa.</translation>
    </message>
    <message>
        <source>$-(x_1 - x_2)^2$</source>
        <translation>$-(x_1 - x_2)^2$</translation>
    </message>
    <message>
        <source>It is concave, and it depends only on the difference $x_1 - x_2$.</source>
        <translation>Es cóncava, y solo depende de la diferencia $x_1 - x_2$.</translation>
    </message>
    <message>
        <source>Improve</source>
        <translation>Mejorar</translation>
    </message>
    <message>
        <source>A local search has found the value {{objective:5}}. Now the method makes a **demand** of each region: can you reach {{demand:5}}, which is better by the tolerance?</source>
        <translation>Una búsqueda local ha hallado el valor {{objective:5}}. Ahora el método plantea una **exigencia** a cada región: ¿puedes llegar a {{demand:5}}, que lo mejora en la tolerancia?</translation>
    </message>
    <message>
        <source>To answer, it puts a secant in place of the concave term. That gives a convex problem, which allows every true point and some false ones.</source>
        <translation>Para responder, cambia el término cóncavo por una secante. Resulta un problema convexo, que admite todos los puntos verdaderos y algunos falsos.</translation>
    </message>
    <message>
        <source>What would let us discard the region?</source>
        <translation>¿Qué nos permitiría descartar la región?</translation>
    </message>
    <message>
        <source>A local solver finds no point that meets the demand</source>
        <translation>Que un método local no halle un punto que cumpla la exigencia</translation>
    </message>
    <message>
        <source>A local solver can miss a point that exists.</source>
        <translation>Un método local puede pasar por alto un punto que existe.</translation>
    </message>
    <message>
        <source>Even the convex problem cannot meet the demand</source>
        <translation>Que ni el problema convexo pueda cumplir la exigencia</translation>
    </message>
    <message>
        <source>Here it reaches {{node_bound}}, so the region stays.</source>
        <translation>Aquí llega a {{node_bound}}, así que la región se queda.</translation>
    </message>
    <message>
        <source>The main problem</source>
        <translation>El problema principal</translation>
    </message>
    <message>
        <source>The secant spans the whole range. The **main problem** may use any chord instead, and looks for the shortest with which the demand can be met.</source>
        <translation>La secante abarca todo el rango. El **problema principal** puede usar cualquier cuerda, y busca la más corta con la que se cumple la exigencia.</translation>
    </message>
    <message>
        <source>A chord of length zero would be a point of the curve itself, and so a true improvement. Here the search gets no further than {{point}}, which is feasible only with a chord.</source>
        <translation>Una cuerda de longitud cero sería un punto de la propia curva, es decir, una mejora de verdad. Aquí la búsqueda no pasa de {{point}}, que solo es factible con una cuerda.</translation>
    </message>
    <message>
        <source>So we split the term&apos;s argument just there, at ${{subject}} = {{below.range.hi}}$. That takes the false point&apos;s chord away. Notice that the cut is slanted: regions need not be boxes.</source>
        <translation>Así que dividimos el argumento del término justo ahí, en ${{subject}} = {{below.range.hi}}$. Eso le quita su cuerda al punto falso. Fíjate en que el corte es oblicuo: las regiones no tienen por qué ser cajas.</translation>
    </message>
    <message>
        <source>How large is the secants&apos; error at the place of the split?</source>
        <translation>¿Cuál es el error de las secantes en el lugar de la división?</translation>
    </message>
    <message>
        <source>Each child&apos;s secant ends on the curve there.</source>
        <translation>La secante de cada hijo acaba ahí sobre la curva.</translation>
    </message>
    <message>
        <source>After {{nodes}} regions, none can meet the demand, and {{objective}} is proven.</source>
        <translation>Tras {{nodes}} regiones, ninguna puede cumplir la exigencia, y {{objective}} queda demostrado.</translation>
    </message>
    <message>
        <source>Use the incumbent</source>
        <translation>Aprovechar el mejor punto</translation>
    </message>
    <message>
        <source>Taverna&apos;s variants let the incumbent choose the split. Here it lies on the parabola, at $x_1 = {{point.x1}}$. Imagine the line through it that is parallel to the secant.</source>
        <translation>En las variantes de Taverna, el mejor punto elige la división. Aquí está sobre la parábola, en $x_1 = {{point.x1}}$. Imagina la recta que pasa por él y es paralela a la secante.</translation>
    </message>
    <message>
        <source>The secant of $x_1^2$ over $[-1, 3]$ has slope 2. At which $x_1$ does the line meet the parabola again?</source>
        <translation>La secante de $x_1^2$ en $[-1, 3]$ tiene pendiente 2. ¿En qué $x_1$ vuelve la recta a cortar la parábola?</translation>
    </message>
    <message>
        <source>A chord of $x_1^2$ from $a$ to $b$ has the slope $a + b$.</source>
        <translation>Una cuerda de $x_1^2$ entre $a$ y $b$ tiene pendiente $a + b$.</translation>
    </message>
    <message>
        <source>The line cuts the region in three, with the incumbent on an edge, where secants are exact.</source>
        <translation>La recta corta la región en tres, con el mejor punto en un borde, donde las secantes son exactas.</translation>
    </message>
    <message>
        <source>Three at a time</source>
        <translation>De tres en tres</translation>
    </message>
    <message>
        <source>One part lies on the feasible side of the line, and two lie beyond it, to the left and to the right. In all, {{nodes}} regions prove the minimum, {{objective}}.</source>
        <translation>Una parte queda del lado factible de la recta, y dos más allá, a izquierda y derecha. En total, {{nodes}} regiones demuestran el mínimo, {{objective}}.</translation>
    </message>
    <message>
        <source>The plan is still branch and bound. What is new is where the effort goes: into a better point first, and into a split only where that attempt got stuck.</source>
        <translation>El plan sigue siendo ramificar y acotar. Lo nuevo es adónde va el esfuerzo: primero a un punto mejor, y a dividir solo donde ese intento se atascó.</translation>
    </message>
    <message>
        <source>Concave costs and cuts</source>
        <translation>Costes cóncavos y cortes</translation>
    </message>
    <message>
        <source>Economies of scale put the optimum in a corner. Secants and cuts find which.</source>
        <translation>Las economías de escala llevan el óptimo a un vértice. Secantes y cortes dicen a cuál.</translation>
    </message>
    <message>
        <source>Economies of scale</source>
        <translation>Economías de escala</translation>
    </message>
    <message>
        <source>Starting an activity has a fixed charge, and each further unit costs less than the last. Such costs are **concave**. We minimise two of them over a polygon.</source>
        <translation>Iniciar una actividad tiene un cargo fijo, y cada unidad más cuesta menos que la anterior. Estos costes son **cóncavos**. Minimizamos dos de ellos en un polígono.</translation>
    </message>
    <message>
        <source>Where can we be sure to find a minimum?</source>
        <translation>¿Dónde hallaremos con seguridad un mínimo?</translation>
    </message>
    <message>
        <source>Where the gradient is zero</source>
        <translation>Donde el gradiente se anula</translation>
    </message>
    <message>
        <source>For a concave function, that is a *maximum*.</source>
        <translation>En una función cóncava, eso es un *máximo*.</translation>
    </message>
    <message>
        <source>At a vertex of the polygon</source>
        <translation>En un vértice del polígono</translation>
    </message>
    <message>
        <source>At the polygon&apos;s centre</source>
        <translation>En el centro del polígono</translation>
    </message>
    <message>
        <source>Along any segment, a concave function is lowest at one of the ends.</source>
        <translation>En cualquier segmento, una función cóncava es más baja en uno de los extremos.</translation>
    </message>
    <message>
        <source>But many vertices can be local minima, and a large problem has too many to try them all.</source>
        <translation>Pero muchos vértices pueden ser mínimos locales, y un problema grande tiene demasiados para probarlos todos.</translation>
    </message>
    <message>
        <source>Secants, not tangents</source>
        <translation>Secantes, no tangentes</translation>
    </message>
    <message>
        <source>A concave curve lies under its tangents and above its secants. So secants give a linear underestimator, and a linear program finds its lowest vertex, {{point}}, with the value {{node_bound}}.</source>
        <translation>Una curva cóncava queda bajo sus tangentes y sobre sus secantes. Las secantes dan, pues, un subestimador lineal, y un programa lineal halla su vértice más bajo, {{point}}, de valor {{node_bound}}.</translation>
    </message>
    <message>
        <source>That vertex is feasible, and its true cost is {{[next improved].objective}}. Is it proven to be the best?</source>
        <translation>Ese vértice es factible, y su coste verdadero es {{[next improved].objective}}. ¿Está demostrado que es el mejor?</translation>
    </message>
    <message>
        <source>Yes, since it solves the linear program</source>
        <translation>Sí, porque resuelve el programa lineal</translation>
    </message>
    <message>
        <source>It is best for the secants. How far are they from the true cost?</source>
        <translation>Es el mejor para las secantes. ¿A qué distancia están del coste verdadero?</translation>
    </message>
    <message>
        <source>No, the gap is still open</source>
        <translation>No, la brecha sigue abierta</translation>
    </message>
    <message>
        <source>Rank the vertices</source>
        <translation>Ordenar los vértices</translation>
    </message>
    <message>
        <source>So we visit the vertices in the order of their *estimates*, and note the true cost of each. The best so far is {{objective}}.</source>
        <translation>Visitamos los vértices en el orden de sus *estimaciones* y anotamos el coste verdadero de cada uno. El mejor hasta ahora es {{objective}}.</translation>
    </message>
    <message>
        <source>When may we stop?</source>
        <translation>¿Cuándo podemos parar?</translation>
    </message>
    <message>
        <source>As soon as a vertex costs more than the one before</source>
        <translation>En cuanto un vértice cueste más que el anterior</translation>
    </message>
    <message>
        <source>The true costs come in no order at all.</source>
        <translation>Los costes verdaderos llegan sin orden alguno.</translation>
    </message>
    <message>
        <source>When the estimate reaches the best true cost</source>
        <translation>Cuando la estimación alcance el mejor coste verdadero</translation>
    </message>
    <message>
        <source>Every later vertex has a higher estimate, and costs at least that. Here the last one, {{point}}, is the best, with {{value}}.</source>
        <translation>Todo vértice posterior tiene una estimación mayor, y cuesta al menos eso. Aquí el último, {{point}}, es el mejor, con {{value}}.</translation>
    </message>
    <message>
        <source>Tuy&apos;s cut</source>
        <translation>El corte de Tuy</translation>
    </message>
    <message>
        <source>Why is there nothing better *inside* the triangle that is cut off?</source>
        <translation>¿Por qué no hay nada mejor *dentro* del triángulo cortado?</translation>
    </message>
    <message>
        <source>A concave function is lowest at one of a triangle&apos;s corners</source>
        <translation>Una función cóncava es más baja en uno de los vértices de un triángulo</translation>
    </message>
    <message>
        <source>The triangle holds no feasible point</source>
        <translation>El triángulo no contiene puntos factibles</translation>
    </message>
    <message>
        <source>Its tip is a vertex of the polygon.</source>
        <translation>Su punta es un vértice del polígono.</translation>
    </message>
    <message>
        <source>The secants are exact there</source>
        <translation>Ahí las secantes son exactas</translation>
    </message>
    <message>
        <source>The cut uses the true cost, and no secant.</source>
        <translation>El corte usa el coste verdadero, no una secante.</translation>
    </message>
    <message>
        <source>None of the three corners beats the incumbent, so no point between them does.</source>
        <translation>Ninguna de las tres esquinas mejora el mejor valor, así que tampoco ningún punto entre ellas.</translation>
    </message>
    <message>
        <source>No branching at all</source>
        <translation>Sin ramificar</translation>
    </message>
    <message>
        <source>On what is left, the bound jumps from {{[first relaxed].node_bound}} to {{node_bound}}. The new vertex is cut off in its turn.</source>
        <translation>En lo que queda, la cota salta de {{[first relaxed].node_bound}} a {{node_bound}}. El nuevo vértice se corta a su vez.</translation>
    </message>
    <message>
        <source>In all, {{count[cut-added]}} cuts prove that the minimum is {{[last step].objective}}. On larger problems the cuts grow shallow, and we must branch as well.</source>
        <translation>En total, {{count[cut-added]}} cortes demuestran que el mínimo es {{[last step].objective}}. En problemas mayores los cortes pierden profundidad, y también hay que ramificar.</translation>
    </message>
    <message>
        <source>Or split the charge</source>
        <translation>O dividir el cargo</translation>
    </message>
    <message>
        <source>Falk and Soland only branch: they split the term whose secant errs most. A fixed charge needs care, since its jump spoils the secant on any range that starts at zero, however short.</source>
        <translation>Falk y Soland solo ramifican: dividen el término cuya secante más se equivoca. Un cargo fijo pide cuidado, pues su salto estropea la secante en cualquier rango que empiece en cero, por corto que sea.</translation>
    </message>
    <message>
        <source>So the split asks a question instead. Is the charge paid, or is the activity not used at all? This way the proof takes {{[last step].nodes}} nodes.</source>
        <translation>Así que la división hace una pregunta: ¿se paga el cargo, o no se usa la actividad? De este modo la demostración cuesta {{[last step].nodes}} nodos.</translation>
    </message>
    <message>
        <source>Fits to samples</source>
        <translation>Ajustes a muestras</translation>
    </message>
    <message>
        <source>With no formula there is no proof, but a convex fit can still point the way.</source>
        <translation>Sin fórmula no hay demostración, pero un ajuste convexo aún puede señalar el camino.</translation>
    </message>
    <message>
        <source>Only samples</source>
        <translation>Solo muestras</translation>
    </message>
    <message>
        <source>Every bound so far came from a formula. But the objective may be a simulation, such as the energy of a folded protein, and then we can only try points.</source>
        <translation>Hasta ahora, toda cota salía de una fórmula. Pero el objetivo puede ser una simulación, como la energía de una proteína plegada, y entonces solo podemos probar puntos.</translation>
    </message>
    <message>
        <source>Here are {{samples.values.count}} of them. The landscape has dozens of small pits, set in one broad funnel. If we could see the funnel through the pits, we would know where to look.</source>
        <translation>Aquí hay {{samples.values.count}}. El paisaje tiene docenas de hoyos dentro de un gran embudo. Si viéramos el embudo a través de los hoyos, sabríamos dónde buscar.</translation>
    </message>
    <message>
        <source>A convex shape from below</source>
        <translation>Una forma convexa por debajo</translation>
    </message>
    <message>
        <source>So we push a convex function up against the samples from below. The **residual** is the sum of its distances to them, and at first it is {{residual}}.</source>
        <translation>Empujamos una función convexa desde abajo contra las muestras. El **residuo** es la suma de sus distancias a ellas, y al principio vale {{residual}}.</translation>
    </message>
    <message>
        <source>Why a convex one?</source>
        <translation>¿Por qué convexa?</translation>
    </message>
    <message>
        <source>Because the true function is convex</source>
        <translation>Porque la función verdadera es convexa</translation>
    </message>
    <message>
        <source>It has dozens of local minima.</source>
        <translation>Tiene docenas de mínimos locales.</translation>
    </message>
    <message>
        <source>Because it ignores the pits, and its own minimum is easy to find</source>
        <translation>Porque ignora los hoyos, y su propio mínimo es fácil de hallar</translation>
    </message>
    <message>
        <source>Linear programs raise it step by step, until it rests on the samples.</source>
        <translation>Unos programas lineales la elevan paso a paso, hasta que se apoya en las muestras.</translation>
    </message>
    <message>
        <source>Follow the fit</source>
        <translation>Seguir el ajuste</translation>
    </message>
    <message>
        <source>The best fit has the residual {{residual}}, and is lowest at {{point:2}}. From there a local search on the true function reaches {{[first polished where origin = &quot;fit&quot;].value}}.</source>
        <translation>El mejor ajuste tiene residuo {{residual}} y es más bajo en {{point:2}}. Desde ahí, una búsqueda local en la función verdadera llega a {{[first polished where origin = &quot;fit&quot;].value}}.</translation>
    </message>
    <message>
        <source>From the best *sample*, the same search reaches only {{[first polished where origin = &quot;best-sample&quot;].value}}. One sample knows about one pit, but the fit has listened to them all.</source>
        <translation>Desde la mejor *muestra*, la misma búsqueda solo llega a {{[first polished where origin = &quot;best-sample&quot;].value}}. Una muestra conoce un hoyo; el ajuste las ha escuchado a todas.</translation>
    </message>
    <message>
        <source>Under the samples, or under the function?</source>
        <translation>¿Bajo las muestras o bajo la función?</translation>
    </message>
    <message>
        <source>Here is another function. The fit lies under every sample, and its lowest value is {{estimate}}.</source>
        <translation>Aquí tienes otra función. El ajuste queda bajo todas las muestras, y su valor más bajo es {{estimate}}.</translation>
    </message>
    <message>
        <source>Is that a lower bound on the function?</source>
        <translation>¿Es eso una cota inferior de la función?</translation>
    </message>
    <message>
        <source>Yes, the fit is a convex underestimator</source>
        <translation>Sí, el ajuste es un subestimador convexo</translation>
    </message>
    <message>
        <source>Of the samples, yes. Look at what happens between them.</source>
        <translation>De las muestras, sí. Mira lo que pasa entre ellas.</translation>
    </message>
    <message>
        <source>No, the function may dip between the samples</source>
        <translation>No, la función puede hundirse entre las muestras</translation>
    </message>
    <message>
        <source>No sample fell into the narrow well, so the fit passes high above it.</source>
        <translation>Ninguna muestra cayó en el pozo estrecho, así que el ajuste pasa muy por encima.</translation>
    </message>
    <message>
        <source>What a proof is worth</source>
        <translation>Lo que vale una demostración</translation>
    </message>
    <message>
        <source>Branch and bound reads the formula, so no well is too narrow for it. In {{nodes}} nodes it proves that the minimum is {{objective}}, where the fit led us to {{found}}.</source>
        <translation>La ramificación y acotación lee la fórmula, así que ningún pozo le resulta demasiado estrecho. En {{nodes}} nodos demuestra que el mínimo es {{objective}}, cuando el ajuste nos llevó a {{found}}.</translation>
    </message>
    <message>
        <source>That is the course in one picture. Samples and local searches find good points. Only a bound that holds at *every* point can tell you that there is no better one.</source>
        <translation>Este es el curso en un dibujo. Las muestras y las búsquedas locales hallan buenos puntos. Solo una cota válida en *todos* los puntos puede decirte que no hay otro mejor.</translation>
    </message>
    <message>
        <source>At the end, your tree stands beside the solver&apos;s. Can you make yours the smaller? Remember that the planes are exact along a cut, and think where you would most like them to be exact.</source>
        <translation>Al final, tu árbol aparece junto al del algoritmo. ¿Lograrás que el tuyo sea menor? Recuerda que los planos son exactos a lo largo de un corte, y piensa dónde te conviene más que lo sean.</translation>
    </message>
    <message>
        <source>$$ {{floor(1e4 * bound) / 1e4:5}} \le \min f \le {{ceil(1e4 * objective) / 1e4:5}} $$</source>
        <translation>$$ {{floor(1e4 * bound) / 1e4:5}} \le \min f \le {{ceil(1e4 * objective) / 1e4:5}} $$</translation>
    </message>
    <message>
        <source>Now the ball touches the line, so that constraint is **active**. A wall can only push straight back, against its own gradient.</source>
        <translation>Ahora la bola toca la recta, así que esa restricción está **activa**. Una pared solo puede empujar de frente, en sentido contrario a su gradiente.</translation>
    </message>
    <message>
        <source>Every local minimum meets them, provided that the active gradients are independent. Click any point of the picture to test it.</source>
        <translation>Todo mínimo local las cumple, siempre que los gradientes activos sean independientes. Haz clic en cualquier punto del dibujo para examinarlo.</translation>
    </message>
    <message>
        <source>When they succeed, these methods end at a KKT point, and so at best at a local minimum. A global solver uses them to find good points. For the proof it needs lower bounds, and those come next.</source>
        <translation>Cuando tienen éxito, estos métodos acaban en un punto KKT: a lo sumo, un mínimo local. Un algoritmo global los usa para hallar buenos puntos. Para la demostración necesita cotas inferiores, que vienen ahora.</translation>
    </message>
    <message>
        <source>The crowded area shrinks, but the boxes that cover it shrink faster.</source>
        <translation>La zona abarrotada se encoge, pero las cajas que la cubren se encogen más deprisa.</translation>
    </message>
    <message>
        <source>The boxes near the minimum must become five times narrower.</source>
        <translation>Las cajas cercanas al mínimo deben ser cinco veces más estrechas.</translation>
    </message>
    <message>
        <source>Round each coordinate to the nearest whole number. What do you get?</source>
        <translation>Redondea cada coordenada al entero más cercano. ¿Qué obtienes?</translation>
    </message>
    <message>
        <source>One child gets ${{[next branched].subject}} \le {{[next branched].below.range.hi}}$. Where does the range of the other begin?</source>
        <translation>Un hijo recibe ${{[next branched].subject}} \le {{[next branched].below.range.hi}}$. ¿Dónde empieza el rango del otro?</translation>
    </message>
    <message>
        <source>Nothing tells the linear program that $[x^2]$ is the square of $x$, and it takes advantage. The table has identities that should hold. In the worst, one side is {{worst.1.relaxed}} and the other {{worst.1.product}}.</source>
        <translation>Nada le dice al programa lineal que $[x^2]$ es el cuadrado de $x$, y se aprovecha. La tabla muestra identidades que deberían cumplirse. En la peor, un lado vale {{worst.1.relaxed}} y el otro {{worst.1.product}}.</translation>
    </message>
    <message>
        <source>A cut can dispose of a whole corner. From the vertex {{point}}, follow each edge, even past its end, for as long as the cost stays at {{level:3}} or above, and join the two ends.</source>
        <translation>Un corte puede eliminar toda una esquina. Desde el vértice {{point}}, sigue cada arista, incluso más allá de su final, mientras el coste no baje de {{level:3}}, y une los dos extremos.</translation>
    </message>
</context>
</TS>
