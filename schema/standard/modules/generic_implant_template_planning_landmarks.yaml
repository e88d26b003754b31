# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Generic Implant Template Planning Landmarks
table: C.29.1.5-1
section: C.29.1.5
attributes:
  - keyword: PlanningLandmarkPointSequence
    type: 3
    items: 1-n
    paragraph: para_0324403f-c331-49b5-b070-0ab92cfd1756
    attributes:
      - include: planning_landmark_point
        paragraph: para_67343f1b-87af-4b9b-a227-23cfabe800e4
      - keyword: PlanningLandmarkID
        type: 1
        checks:
          - require: this == item_number()
            sentence: 6f3d32c8caf1
        paragraph: para_6d0bee6e-f1b9-4138-99f9-37189a922540
      - keyword: PlanningLandmarkDescription
        type: 3
        paragraph: para_1d7bc0fc-2e04-41ef-99e6-ff791de17b70
      - keyword: PlanningLandmarkIdentificationCodeSequence
        type: 2
        items: 0-n
        paragraph: para_66c6473d-1f4e-4a34-94d7-11648ac311e9
        attributes:
          - include: code_sequence
            paragraph: para_1828c713-d564-4ca3-822e-6d589f641656
  - keyword: PlanningLandmarkLineSequence
    type: 3
    items: 1-n
    paragraph: para_f5a30ea2-d884-491f-9dc3-047e115122b4
    attributes:
      - include: planning_landmark_line
        paragraph: para_0e5fcbf4-0981-49be-8f82-95addab16634
      - keyword: PlanningLandmarkID
        type: 1
        checks:
          - require: this == item_number()
            sentence: 6f3d32c8caf1
        paragraph: para_ea4f7470-b363-426c-91ef-588e0941abdc
      - keyword: PlanningLandmarkDescription
        type: 3
        paragraph: para_ea11c118-aa74-4efa-bb96-f1cf4679b809
      - keyword: PlanningLandmarkIdentificationCodeSequence
        type: 2
        items: 0-n
        paragraph: para_1d6d4b28-8cee-491d-b78a-c3e13d3b19be
        attributes:
          - include: code_sequence
            paragraph: para_b6737c35-53a7-482f-9a1e-01a6a0d22f09
  - keyword: PlanningLandmarkPlaneSequence
    type: 3
    items: 1-n
    paragraph: para_a97b1d50-699d-445e-967b-2b00dd188a54
    attributes:
      - include: planning_landmark_plane
        paragraph: para_65b6230b-ad5f-4951-9a71-06a495a177cf
      - keyword: PlanningLandmarkID
        type: 1
        checks:
          - require: this == item_number()
            sentence: 6f3d32c8caf1
        paragraph: para_0428a889-ebbf-47c6-8622-e9400bfefc74
      - keyword: PlanningLandmarkDescription
        type: 3
        paragraph: para_06dde022-a9b5-4653-96a7-a34a9ed0d4f0
      - keyword: PlanningLandmarkIdentificationCodeSequence
        type: 2
        items: 0-n
        paragraph: para_01961c9d-c53f-4dd2-ab60-efa415058272
        attributes:
          - include: code_sequence
            paragraph: para_5729d61e-02e2-4601-b54c-f19a7b6adb10
