# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Content Assessment Results
table: C.33.1-1
section: C.33.1
attributes:
  - keyword: AssessmentLabel
    type: 1
    paragraph: para_b66ad97b-8ca1-43bf-9090-f22c7a32580a
  - keyword: AssessmentTypeCodeSequence
    type: 1
    items: 1
    paragraph: para_ca9c607b-d500-491d-b5a2-4edc8ed6a1b5
    attributes:
      - include: code_sequence
        paragraph: para_8bc86dc9-16e5-4613-b25c-2572ae3c961b
  - keyword: AssessmentSetID
    type: 3
    paragraph: para_a800c04a-90ce-4166-baf3-aa22469a5b3b
  - keyword: AssessmentRequesterSequence
    type: 2
    items: 1
    paragraph: para_12d69af9-8179-4218-9c56-7c91c26bba41
    attributes:
      - include: identified_person_or_device
        paragraph: para_df448821-d927-46ab-a2ab-dfd98bfbdc37
  - keyword: AssessedSOPInstanceSequence
    type: 1
    items: 1-n
    paragraph: para_adcb28fe-7333-477f-bc85-ff0741702099
    attributes:
      - include: sop_instance_reference
        paragraph: para_28ec3502-a7a2-4094-929a-68475345b6b5
      - keyword: ReferencedComparisonSOPInstanceSequence
        type: 1C
        required_if: fact(comparison_instances_used)
        sentence: ba644a0b32e9
        items: 1-n
        paragraph: para_8c73db7a-9317-4152-aca4-71ab55e2448e
        attributes:
          - include: sop_instance_reference
            paragraph: para_ab755d65-af46-49fa-9747-9f18a700dcdc
  - keyword: AssessmentSummary
    type: 1
    enumerated:
      - PASSED
      - INCONCLUSIVE
      - FAILED
    paragraph: para_c6623de5-22ec-4e8f-a957-5989477adb07
  - keyword: AssessmentSummaryDescription
    type: 3
    paragraph: para_27d90909-169a-4315-94e1-1a3451e12747
  - keyword: PertinentResourcesSequence
    type: 3
    items: 1-n
    paragraph: para_04a33b7e-c58f-46ed-ad9b-92410b156868
    attributes:
      - keyword: RetrieveURI
        type: 1
        paragraph: para_d9c9a69f-03b9-4914-a341-e2a38b5720d6
      - keyword: ResourceDescription
        type: 3
        paragraph: para_0b909ca8-b005-4063-83fc-149d27efa784
  - keyword: NumberOfAssessmentObservations
    type: 1
    paragraph: para_1482d0c3-270e-46bf-9b9c-208ab03a8186
  - keyword: AssessmentObservationsSequence
    type: 1C
    required_if: NumberOfAssessmentObservations != 0
    sentence: aa598d2871c6
    checks:
      - require: count(this) == NumberOfAssessmentObservations
        sentence: 38d9e76942c3
    paragraph: para_38bb237b-1e6a-4e65-ad2a-7584206886d1
    attributes:
      - keyword: ObservationSignificance
        type: 1
        enumerated:
          - MAJOR
          - MODERATE
          - MINOR
          - CONSISTENT
        paragraph: para_cb079012-438a-4634-816d-55395b7558ba
      - keyword: ObservationBasisCodeSequence
        type: 1
        items: 1
        paragraph: para_229d13f8-0a37-4d4a-a5ad-7d27038331f1
        attributes:
          - include: code_sequence
            paragraph: para_78166600-37e4-4baf-a832-c5f5618ecc4d
      - keyword: ObservationDescription
        type: 1
        paragraph: para_b99c7ecd-5d50-4d63-b28a-239c2c8731d1
      - keyword: StructuredConstraintObservationSequence
        type: 2
        items: 0-n
        paragraph: para_542165c0-8aad-443b-902e-ca470ac4e9db
        attributes:
          - include: attribute_value_constraint
            paragraph: para_f1a3f024-f7e8-42c9-9287-434d7bd79fee
          - keyword: AssessedAttributeValueSequence
            type: 1
            items: 1-n
            paragraph: para_ab4345a5-3bca-44aa-8d75-37d2afce613c
            attributes:
              - include: attribute_value
                paragraph: para_d454170e-5b00-4d72-914d-cd2afa35b50e
