import { SkiaError } from '../base/errors';
import type { MatrixLike } from '../geometry';
import { native } from '../native/generated/paint/runtime-effect';
import { NativeObject } from '../native/object';
import { Blender } from './blender';
import { ColorFilter } from './color-filter';
import {
  type ChildInfo,
  type Children,
  ChildType,
  type UniformInfo,
  type Uniforms,
  UniformType,
  bind,
  childrenOf,
  uniformsOf,
} from './runtime-arguments';
import { Shader } from './shader';

function compile(kind: ChildType, sksl: string): RuntimeEffect {
  try {
    return new RuntimeEffect(native.compile(kind, sksl));
  } catch (error) {
    if (!(error instanceof SkiaError) || error.code !== 'ERR_SKIA_SKSL') throw error;
    const report = error.message
      .replace(/^error: (\d+): /gm, 'line $1: ')
      .replace(/\n\d+ errors?\s*$/, '');
    throw new SkiaError(error.code, `The SkSL program does not compile:\n${report.trimEnd()}`);
  }
}

/**
 * A compiled SkSL program. Compile once, then make an effect for each set of uniforms. A program
 * with mistakes throws `ERR_SKIA_SKSL`, whose message shows each with its line.
 */
export class RuntimeEffect extends NativeObject<'RuntimeEffect'> {
  /** {@link UniformType} under the class's name. */
  static readonly UniformType = UniformType;
  /** {@link ChildType} under Skia's name. */
  static readonly ChildType = ChildType;

  /** Compiles a program with `half4 main(float2 position)`, which returns a premultiplied colour. */
  static MakeForShader(sksl: string): RuntimeEffect {
    return compile(ChildType.Shader, sksl);
  }

  /** Compiles a program with `half4 main(half4 color)`; both colours are premultiplied. */
  static MakeForColorFilter(sksl: string): RuntimeEffect {
    return compile(ChildType.ColorFilter, sksl);
  }

  /** Compiles a program with `half4 main(half4 src, half4 dst)`; all colours are premultiplied. */
  static MakeForBlender(sksl: string): RuntimeEffect {
    return compile(ChildType.Blender, sksl);
  }

  /** A shader that runs the program. Every uniform and child must be given. */
  makeShader(
    uniforms?: Uniforms | null,
    children?: Children | null,
    localMatrix?: MatrixLike | null,
  ): Shader {
    const bound = bind(this, uniforms, children);
    return new Shader(native.makeShader(this, bound.uniforms, bound.children, localMatrix));
  }

  /** A colour filter that runs the program. Every uniform and child must be given. */
  makeColorFilter(uniforms?: Uniforms | null, children?: Children | null): ColorFilter {
    const bound = bind(this, uniforms, children);
    return new ColorFilter(native.makeColorFilter(this, bound.uniforms, bound.children));
  }

  /** A blender that runs the program. Every uniform and child must be given. */
  makeBlender(uniforms?: Uniforms | null, children?: Children | null): Blender {
    const bound = bind(this, uniforms, children);
    return new Blender(native.makeBlender(this, bound.uniforms, bound.children));
  }

  /** The program's text. */
  source(): string {
    return native.source(this);
  }

  /** The uniforms, in the order of declaration. */
  uniforms(): UniformInfo[] {
    return uniformsOf(this);
  }

  /** The bytes that all uniforms take: four for each number. */
  uniformSize(): number {
    return native.uniformSize(this);
  }

  /** The children, in the order of declaration. */
  children(): ChildInfo[] {
    return childrenOf(this);
  }

  /** The uniform with this name, if there is one. */
  findUniform(name: string): UniformInfo | null {
    return this.uniforms().find((uniform) => uniform.name === name) ?? null;
  }

  /** The child with this name, if there is one. */
  findChild(name: string): ChildInfo | null {
    return this.children().find((child) => child.name === name) ?? null;
  }

  /** Whether {@link makeShader} applies. */
  allowShader(): boolean {
    return native.allowed(this)[ChildType.Shader];
  }

  /** Whether {@link makeColorFilter} applies. */
  allowColorFilter(): boolean {
    return native.allowed(this)[ChildType.ColorFilter];
  }

  /** Whether {@link makeBlender} applies. */
  allowBlender(): boolean {
    return native.allowed(this)[ChildType.Blender];
  }

  protected override summary(): object {
    const names = (list: { name: string }[]): string[] => list.map((item) => item.name);
    return { uniforms: names(this.uniforms()), children: names(this.children()) };
  }
}
