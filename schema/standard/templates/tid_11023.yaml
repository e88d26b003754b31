# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Agent Administration Graph
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130232, DCM, "Imaging Agent Administration Graph")
    requirement: M
    paragraph: para_66430edd-9fcd-4190-a460-48a1a437666c
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130255, DCM, "Referenced Imaging Agent Identifier")
        requirement: M
        paragraph: para_70eff317-8ac2-462b-a262-c057666cacf7
      - row: "3"
        relationship: CONTAINS
        include: "3990"
        requirement: M
        arguments:
          MeasurementGraph: EV (130229, DCM, "Flow Rate vs time")
          X-Concept: EV (130194, DCM, "Time after the start of injection")
          Y-Concept: EV (122094, DCM, "Rate of administration")
          X-AxisUnit: DT (ms, UCUM, "ms")
          Y-AxisUnit: DT (ml/s, UCUM, "ml/s")
        paragraph: para_cf55a9ac-b0d1-42bc-928a-d92fb6181cb6
      - row: "4"
        relationship: CONTAINS
        include: "3990"
        requirement: U
        arguments:
          MeasurementGraph: EV (130230, DCM, "Pressure vs Time")
          X-Concept: EV (130194, DCM, "Time after the start of injection")
          Y-Concept: EV (279046003, SCT, "Pressure")
          X-AxisUnit: DT (ms, UCUM, "ms")
          Y-AxisUnit: DT (kPa, UCUM, "kPa")
        paragraph: para_33a8a26b-7e64-4154-b220-fe12d508232d
