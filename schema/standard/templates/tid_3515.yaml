# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cardiac Output Measurement by Indicator Dilution
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (117610000, SCT, "Cardiac Output measurement")
    requirement: M
    paragraph: para_960af203-e902-4972-8f61-0b86d098a511
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (8737-9, LN, "Cardiac Output by Indicator Dilution")
          Units: EV (l/min, UCUM, "l/min")
          Method: DCID 3628
          WavePurpose: DT (121112, DCM, "Source of Measurement")
        paragraph: para_58474946-13b1-47b4-9579-3270b29c0dab
      - row: "3"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (122319, DCM, "Catheter Size")
        requirement: MC
        required_if: value_is(children(row("2")), "371838001", "SCT") or value_is(children(row("2")), "371843008", "SCT") or unknown
        forbidden_if: value_is(children(row("2")), "373104003", "SCT") or unknown
        sentence: 10ccc71f31e1
        origin: reading
        units: DCID 3510
        paragraph: para_4c4ec765-3445-4b23-bea5-5bc1879dc508
      - row: "4"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (122320, DCM, "Injectate Temperature")
        requirement: MC
        required_if: value_is(children(row("2")), "371838001", "SCT") or value_is(children(row("2")), "371843008", "SCT") or unknown
        forbidden_if: value_is(children(row("2")), "373104003", "SCT") or unknown
        sentence: 10ccc71f31e1
        origin: reading
        units: EV (Cel, UCUM, "C")
        paragraph: para_cbe2be64-9965-4800-87de-f586a131083a
      - row: "5"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (122321, DCM, "Injectate Volume")
        requirement: M
        units: DT (ml, UCUM, "ml")
        paragraph: para_f35ae67b-504f-45d0-9d77-f611680c67c6
      - row: "6"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (122322, DCM, "Calibration Factor")
        requirement: M
        units: DT (1, UCUM, "no units")
        paragraph: para_539f8230-e53b-4c41-a990-2f24530d715d
