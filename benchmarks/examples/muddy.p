% Two children are muddy. Each sees the other's face, but not their own.
tff(semantics, logic, $$pal).
tff(ann_sees_bob, axiom, ({$$knows(#ann)} @ (bob)) | ({$$knows(#ann)} @ (~ bob))).
tff(bob_sees_ann, axiom, ({$$knows(#bob)} @ (ann)) | ({$$knows(#bob)} @ (~ ann))).
tff(both_muddy, hypothesis, ann & bob).

tff(after_father, conjecture, {$$announce($$formula := (ann | bob))} @ ({$$knows(#ann)} @ (ann))).
tff(after_silence, conjecture, {$$announce($$formula := (ann | bob))} @ (
    {$$announce($$formula := (~ ({$$knows(#bob)} @ (bob))))} @ ({$$knows(#ann)} @ (ann)))).
