# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Three Dimensional Linear Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    type: NUM
    concept: DCID 7470
    requirement: M
    units: DCID 7460
    paragraph: para_1bf294e0-a240-4009-aaa3-a3d3272fd66a
    rows:
      - row: "2"
        relationship: INFERRED FROM
        type: SCOORD3D
        concept: EV (121055, DCM, "Path")
        requirement: M
        checks:
          - require: this.GraphicType in ("POLYLINE", "ELLIPSE", "POLYGON")
            sentence: e2ca78077ff6
        paragraph: para_07cbe690-f5e5-494b-ae22-e8efc9f432aa
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "4108"
        requirement: U
        paragraph: para_821ee2ba-2c90-4b90-a83f-6b260ead6f3b
