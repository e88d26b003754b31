# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Fetal Biophysical Profile Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (125006, DCM, "Biophysical Profile")
    requirement: M
    paragraph: para_d519ad49-4774-4c33-9c3d-d852d673e3ac
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1008"
        requirement: MC
        required_if: invocations() > 1 and unknown
        sentence: 0190e00195e4
        paragraph: para_2013a23b-13ab-46df-a19b-518308eba9ef
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: EV (11631-9, LN, "Gross Body Movement")
        requirement: MC
        required_if: absent(row("4", "5", "6", "7"))
        sentence: fe81c70afd74
        units: DT ({0:2}, UCUM, "range 0:2")
        paragraph: para_8e7601f4-832b-491f-ad0a-e50ebbd7e59f
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (11632-7, LN, "Fetal Breathing")
        requirement: MC
        required_if: absent(row("3", "5", "6", "7"))
        sentence: fe81c70afd74
        units: DT ({0:2}, UCUM, "range 0:2")
        paragraph: para_e4fc07b8-20a2-419b-8c0d-a99f5b2066e1
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (11635-0, LN, "Fetal Tone")
        requirement: MC
        required_if: absent(row("3", "4", "6", "7"))
        sentence: fe81c70afd74
        units: DT ({0:2}, UCUM, "range 0:2")
        paragraph: para_95c64c87-433f-447d-bf06-5a8979e8ecfb
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (11633-5, LN, "Fetal Heart Reactivity")
        requirement: MC
        required_if: absent(row("3", "4", "5", "7"))
        sentence: fe81c70afd74
        units: DT ({0:2}, UCUM, "range 0:2")
        paragraph: para_3bb90f0d-3b37-4a51-a1e3-26fd22652297
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (11630-1, LN, "Amniotic Fluid Volume")
        requirement: MC
        required_if: absent(row("3", "4", "5", "6"))
        sentence: fe81c70afd74
        units: DT ({0:2}, UCUM, "range 0:2")
        paragraph: para_92488582-90fa-4f35-881e-2058ce3903a1
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: DT (11634-3, LN, "Biophysical Profile Sum Score")
        requirement: U
        paragraph: para_1d6d380d-31b8-4a32-8a33-b2328397d24b
