# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Content Assessment Results
table: C.33.1-1
section: C.33.1
attributes:
  - keyword: AssessmentLabel
    type: 1
  - keyword: AssessmentTypeCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: AssessmentSetID
    type: 3
  - keyword: AssessmentRequesterSequence
    type: 2
    attributes:
      - include: identified_person_or_device
  - keyword: AssessedSOPInstanceSequence
    type: 1
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedComparisonSOPInstanceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 450f913c1ff7
        attributes:
          - include: sop_instance_reference
  - keyword: AssessmentSummary
    type: 1
    value_sets:
      - enumerated:
          - PASSED
          - INCONCLUSIVE
          - FAILED
        origin: grammar
  - keyword: AssessmentSummaryDescription
    type: 3
  - keyword: PertinentResourcesSequence
    type: 3
    attributes:
      - keyword: RetrieveURI
        type: 1
      - keyword: ResourceDescription
        type: 3
  - keyword: NumberOfAssessmentObservations
    type: 1
  - keyword: AssessmentObservationsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: "697950852348"
    attributes:
      - keyword: ObservationSignificance
        type: 1
        value_sets:
          - enumerated:
              - MAJOR
              - MODERATE
              - MINOR
              - CONSISTENT
            origin: grammar
      - keyword: ObservationBasisCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: ObservationDescription
        type: 1
      - keyword: StructuredConstraintObservationSequence
        type: 2
        attributes:
          - include: attribute_value_constraint
          - keyword: AssessedAttributeValueSequence
            type: 1
            attributes:
              - include: attribute_value
