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
    items: 1
    attributes:
      - include: code_sequence
  - keyword: AssessmentSetID
    type: 3
  - keyword: AssessmentRequesterSequence
    type: 2
    items: 1
    attributes:
      - include: identified_person_or_device
  - keyword: AssessedSOPInstanceSequence
    type: 1
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedComparisonSOPInstanceSequence
        type: 1C
        required_if: fact(comparison_instances_used)
        sentence: ba644a0b32e9
        items: 1-n
        attributes:
          - include: sop_instance_reference
  - keyword: AssessmentSummary
    type: 1
    enumerated:
      - PASSED
      - INCONCLUSIVE
      - FAILED
  - keyword: AssessmentSummaryDescription
    type: 3
  - keyword: PertinentResourcesSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: RetrieveURI
        type: 1
      - keyword: ResourceDescription
        type: 3
  - keyword: NumberOfAssessmentObservations
    type: 1
  - keyword: AssessmentObservationsSequence
    type: 1C
    required_if: NumberOfAssessmentObservations != 0
    sentence: aa598d2871c6
    checks:
      - require: count(this) == NumberOfAssessmentObservations
        sentence: 38d9e76942c3
    attributes:
      - keyword: ObservationSignificance
        type: 1
        enumerated:
          - MAJOR
          - MODERATE
          - MINOR
          - CONSISTENT
      - keyword: ObservationBasisCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ObservationDescription
        type: 1
      - keyword: StructuredConstraintObservationSequence
        type: 2
        items: 0-n
        attributes:
          - include: attribute_value_constraint
          - keyword: AssessedAttributeValueSequence
            type: 1
            items: 1-n
            attributes:
              - include: attribute_value
