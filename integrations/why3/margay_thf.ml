(* A printer for Why3 that writes polymorphic THF. Unlike Why3's own TPTP printers, it keeps
   conditionals, local definitions, functions as values, choice, and algebraic types. *)

open Why3
open Format
open Ident
open Ty
open Term

type scope = {
  syntax : Printer.syntax_map;
  constants : ident_printer;
  variables : ident_printer;
  (* TPTP spells what a let binds as a constant. *)
  let_bound : Svs.t;
}

let constant (scope : scope) (out : formatter) (id : ident) : unit =
  pp_print_string out (id_unique scope.constants id)

let variable (scope : scope) (out : formatter) (id : ident) : unit =
  pp_print_string out (id_unique scope.variables id)

let separated (separator : string) (print : formatter -> 'a -> unit) : formatter -> 'a list -> unit =
  pp_print_list ~pp_sep:(fun out () -> fprintf out "%s@ " separator) print

let application (out : formatter) (parts : (formatter -> unit) list) : unit =
  match parts with
  | [ head ] -> head out
  | _ -> fprintf out "@[<hov 1>(%a)@]" (separated " @" (fun out part -> part out)) parts

let each (print : formatter -> 'a -> unit) (items : 'a list) : (formatter -> unit) list =
  List.map (fun item out -> print out item) items

let rec print_type (scope : scope) (out : formatter) (ty : ty) : unit =
  match ty.ty_node with
  | Tyvar v -> variable scope out v.tv_name
  | Tyapp (symbol, arguments) -> (
      match Printer.query_syntax scope.syntax symbol.ts_name with
      | Some template -> Printer.syntax_arguments template (print_type scope) out arguments
      | None ->
          application out
            (each (constant scope) [ symbol.ts_name ] @ each (print_type scope) arguments))

let type_parameters (symbol : lsymbol) : tvsymbol list = Stv.elements (ls_ty_freevars symbol)

let type_arguments (symbol : lsymbol) (arguments : term list) (result : ty option) : ty list =
  let instance = ls_app_inst symbol arguments result in
  List.map (fun parameter -> Mtv.find parameter instance) (type_parameters symbol)

let print_integer (suffix : string) (out : formatter) (n : BigInt.t) : unit =
  fprintf out "%s%s" (BigInt.to_string n) suffix

let print_real (out : formatter) (value : Number.real_value) : unit =
  let power base exponent = BigInt.pow_int_pos_bigint base (BigInt.max exponent BigInt.zero) in
  let scale sign = BigInt.mul (power 2 (sign value.rv_pow2)) (power 5 (sign value.rv_pow5)) in
  (* Whole multiples of a power of ten are all that TPTP's decimals can spell. *)
  let places = BigInt.max BigInt.zero (BigInt.minus (BigInt.min value.rv_pow2 value.rv_pow5)) in
  let digits = BigInt.mul value.rv_sig (scale (BigInt.add places)) in
  print_integer ".0" out digits;
  if BigInt.sign places > 0 then fprintf out "E-%a" (print_integer "") places

let rec print_term (scope : scope) (out : formatter) (t : term) : unit =
  let term = print_term scope in
  match t.t_node with
  | Ttrue -> pp_print_string out "$true"
  | Tfalse -> pp_print_string out "$false"
  | Tvar v -> (if Svs.mem v scope.let_bound then constant else variable) scope out v.vs_name
  | Tconst (Constant.ConstInt n) -> print_integer "" out n.il_int
  | Tconst (Constant.ConstReal r) -> print_real out r.rl_real
  | Tconst (Constant.ConstStr _) -> Printer.unsupportedTerm t "Margay has no strings"
  | Tapp (symbol, arguments) -> (
      match Printer.query_syntax scope.syntax symbol.ls_name with
      | Some template -> Printer.syntax_arguments template term out arguments
      | None ->
          application out
            (each (constant scope) [ symbol.ls_name ]
            @ each (print_type scope) (type_arguments symbol arguments t.t_ty)
            @ each term arguments))
  | Tnot body -> fprintf out "(~ %a)" term body
  | Tbinop (connective, left, right) ->
      let sign = match connective with Tand -> "&" | Tor -> "|" | Timplies -> "=>" | Tiff -> "<=>" in
      fprintf out "@[<hov 1>(%a@ %s %a)@]" term left sign term right
  | Tif (condition, yes, no) ->
      application out (each pp_print_string [ "$ite" ] @ each term [ condition; yes; no ])
  | Tlet (value, binding) ->
      let v, body = t_open_bound binding in
      fprintf out "@[<hov 1>$let(%a: %a,@ %a := %a,@ %a)@]" (constant scope) v.vs_name
        (print_type scope) v.vs_ty (constant scope) v.vs_name term value
        (print_term { scope with let_bound = Svs.add v scope.let_bound })
        body
  | Tquant (quantifier, binding) ->
      let variables, _triggers, body = t_open_quant binding in
      print_binder scope out (if quantifier = Tforall then "!" else "?") variables body
  | Teps binding -> (
      match t_open_lambda t with
      | [], _, _ ->
          let v, body = t_open_bound binding in
          print_binder scope out "@+" [ v ] body
      | variables, _triggers, body -> print_binder scope out "^" variables body)
  | Tcase _ -> Printer.unsupportedTerm t "the driver must eliminate pattern matching"

and print_binder (scope : scope) (out : formatter) (sign : string) (variables : vsymbol list)
    (body : term) : unit =
  let typed out v = fprintf out "%a: %a" (variable scope) v.vs_name (print_type scope) v.vs_ty in
  fprintf out "@[<hov 1>(%s [%a] :@ %a)@]" sign (separated "," typed) variables (print_term scope)
    body;
  List.iter (fun v -> forget_id scope.variables v.vs_name) variables

let print_type_binder (scope : scope) (sign : string) (out : formatter) (types : tvsymbol list) :
    unit =
  let typed out v = fprintf out "%a: $tType" (variable scope) v.tv_name in
  if types <> [] then fprintf out "%s [%a] :@ " sign (separated "," typed) types

let print_formula (scope : scope) (out : formatter) (id : ident) (role : string)
    (body : formatter -> unit) : unit =
  if not (Mid.mem id scope.syntax) then
    fprintf out "@[<hov 2>thf(%a, %s,@ %t).@]@\n" (constant scope) id role body;
  forget_all scope.variables

let print_type_symbol (scope : scope) (out : formatter) (role : string) (symbol : tysymbol) : unit =
  print_formula scope out symbol.ts_name role (fun out ->
      fprintf out "%a: %a" (constant scope) symbol.ts_name (separated " >" pp_print_string)
        (List.init (1 + List.length symbol.ts_args) (fun _ -> "$tType")))

let print_symbol (scope : scope) (out : formatter) (role : string) (symbol : lsymbol) : unit =
  let result = Option.value symbol.ls_value ~default:ty_bool in
  print_formula scope out symbol.ls_name role (fun out ->
      fprintf out "%a: %a(%a)" (constant scope) symbol.ls_name (print_type_binder scope "!>")
        (type_parameters symbol)
        (separated " >" (print_type scope))
        (symbol.ls_args @ [ result ]))

let print_claim (scope : scope) (out : formatter) (id : ident) (role : string) (formula : term) :
    unit =
  print_formula scope out id role (fun out ->
      print_type_binder scope "!" out (Stv.elements (t_ty_freevars Stv.empty formula));
      print_term scope out formula)

(* TPTP's datatypes have no fields, so each is a symbol with its equations. *)
let print_fields (scope : scope) (out : formatter) (constructors : Decl.constructor list) : unit =
  let axiom (symbol : lsymbol) (variables : vsymbol list) (formula : term) : unit =
    let id = id_register (id_fresh (symbol.ls_name.id_string ^ "_law")) in
    print_claim scope out id "axiom" (t_forall_close variables [] formula)
  in
  let fields = List.concat_map (fun (_, fields) -> List.filter_map Fun.id fields) constructors in
  List.iter (print_symbol scope out "type") (List.sort_uniq ls_compare fields);
  let define ((constructor, fields) : Decl.constructor) : unit =
    let parts = List.map (create_vsymbol (id_fresh "x")) constructor.ls_args in
    let built = t_app constructor (List.map t_var parts) constructor.ls_value in
    let equation part field = axiom field parts (t_equ (t_app_infer field [ built ]) (t_var part)) in
    List.iter2 (fun part -> Option.iter (equation part)) parts fields
  in
  List.iter define constructors;
  match constructors with
  | [ (record, all) ] when List.for_all Option.is_some all ->
      let whole = create_vsymbol (id_fresh "r") (Option.get record.ls_value) in
      let parts = List.map (fun field -> t_app_infer field [ t_var whole ]) fields in
      axiom record [ whole ] (t_equ (t_app record parts record.ls_value) (t_var whole))
  | _ -> ()

let print_declaration (scope : scope) (out : formatter) (declaration : Decl.decl) : unit =
  match declaration.d_node with
  | Dtype { ts_def = Alias _; _ } -> ()
  | Dtype symbol -> print_type_symbol scope out "type" symbol
  | Ddata group ->
      let group = List.filter (fun (symbol, _) -> not (Mid.mem symbol.ts_name scope.syntax)) group in
      List.iter (fun (symbol, _) -> print_type_symbol scope out "type-datatype" symbol) group;
      List.concat_map snd group
      |> List.iter (fun (symbol, _) -> print_symbol scope out "type-datatype_constructor" symbol);
      List.iter (fun (_, constructors) -> print_fields scope out constructors) group
  | Dparam symbol -> print_symbol scope out "type" symbol
  | Dprop (kind, name, formula) ->
      print_claim scope out name.pr_name (if kind = Pgoal then "conjecture" else "axiom") formula
  | Dlogic _ | Dind _ ->
      Printer.unsupportedDecl declaration "the driver must turn definitions into axioms"

(* What axioms cannot say in full: that a predicate is the least, and what strings, ranges and
   floats are. A transformation notes those before they are translated away. *)
let approximated : Theory.meta =
  Theory.register_meta "margay:approximated" [] ~desc:"The axioms say less than the task does."

let is_approximated (declaration : Decl.decl) : bool =
  match declaration.d_node with
  | Dind _ | Dtype { ts_def = Range _ | Float _; _ } -> true
  | _ -> Sid.mem ts_str.ts_name (Decl.get_decl_syms declaration)

let note_approximations (task : Task.task) : Task.task =
  if not (List.exists is_approximated (Task.task_decls task)) then task
  else
    let goal, context = Task.task_separate_goal task in
    Task.add_tdecl (Task.add_meta context approximated []) goal

(* Why3 shows a model as the values of located terms, so each kind of line gets one at the goal. *)
let headings : (string * string) list =
  [ ("% Counterexample: ", "counterexample"); ("% Unconfirmed counterexample: ", "unconfirmed") ]

let rec first_place (term : term) : Loc.position option =
  t_fold (fun found part -> if found = None then first_place part else found) term.t_loc term

let printing_info (task : Task.task) : Printer.printing_info =
  let loc = first_place (Task.task_goal_fmla task) in
  let query (terms : term Wstdlib.Mstr.t) ((_, name) : string * string) : term Wstdlib.Mstr.t =
    let constant = fs_app (create_fsymbol (id_fresh name) [] ty_int) [] ty_int in
    Wstdlib.Mstr.add name (t_attr_set ?loc Sattr.empty constant) terms
  in
  {
    Printer.default_printing_info with
    vc_term_loc = loc;
    queried_terms = List.fold_left query Wstdlib.Mstr.empty headings;
  }

let parse_values (_ : Printer.printing_info) (output : string) : Model_parser.model_element list =
  let element (line : string) ((heading, name) : string * string) : Model_parser.model_element option =
    if not (Strings.has_prefix heading line) then None
    else
      let value = Model_parser.(Const (String (Strings.remove_prefix heading line))) in
      Some (Model_parser.create_model_element ~name ~value ~attrs:Sattr.empty)
  in
  String.split_on_char '\n' output
  |> List.concat_map (fun line -> List.filter_map (element line) headings)

let print_task (arguments : Printer.printer_args) ?old:(_ : in_channel option) (out : formatter)
    (task : Task.task) : unit =
  let names first = create_ident_printer [] ~sanitizer:(sanitizer first char_to_alnumus) in
  let upper c = String.capitalize_ascii (char_to_alpha c) in
  let scope =
    {
      syntax = Printer.get_syntax_map task;
      constants = names char_to_lalpha;
      variables = names upper;
      let_bound = Svs.empty;
    }
  in
  arguments.printing_info := Some (printing_info task);
  (* Margay knows no such subrole, and so takes no model for a disproof. *)
  if Task.on_meta approximated (fun _ _ -> true) false task then
    fprintf out "thf(approximated, axiom-approximated, $true).@\n";
  List.iter (print_declaration scope out) (Task.task_decls task);
  pp_print_flush out ()

let () : unit =
  Trans.register_transform "margay_note_approximations" (Trans.store note_approximations)
    ~desc:"Note what Margay's driver cannot state in full.";
  Model_parser.register_model_parser "margay" parse_values ~desc:"Margay's counterexamples.";
  Printer.register_printer "margay-thf" print_task ~desc:"Polymorphic THF, for Margay."
