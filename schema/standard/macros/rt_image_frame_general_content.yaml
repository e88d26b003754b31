# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Image Frame General Content
table: C.36.2.4.8-1
section: C.36.2.4.8
attributes:
  - keyword: RTImageFrameGeneralContentSequence
    type: 1
    items: 1
    paragraph: para_98f1a18a-ac54-4e13-a582-912a79a73614
    attributes:
      - keyword: FrameType
        type: 1
        value_sets:
          - defined:
              - PLANNED
              - TREATMENT
              - SIMULATION
            position: 3
          - defined:
              - IMAGE
              - PORTFILM
              - DOSE
              - FLUENCE
            position: 4
          - defined:
              - PREDICTED
              - ACQUIRED
              - REF_MATCHING
            position: 5
        paragraph: para_2989e40c-1758-4211-b1a3-11924bd74107
      - keyword: ReferencedTreatmentPositionIndex
        type: 1C
        required_if: present(top.TreatmentPositionSequence) and fact(frame_at_treatment_position)
        sentence: 7d8a5c0588eb
        origin: reading
        paragraph: para_131ca18b-844d-495a-9305-c1c0e3bced90
      - keyword: StartCumulativeMeterset
        type: 2C
        required_if: fact(acquired_during_treatment)
        otherwise: allowed
        sentence: e2bb27a11bd9
        paragraph: para_2162c241-df03-4001-beb4-54cd43ff65fd
