# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Numeric Measurement
table: C.18.1-1
section: C.18.1
attributes:
  - keyword: MeasuredValueSequence
    type: 2
    items: 0-1
    paragraph: para_3d173026-f5e8-4c6a-9d6b-677814cc058e
    attributes:
      - keyword: NumericValue
        type: 1
        checks:
          - require: count(this) == 1
            sentence: 8c8e069df2d3
        paragraph: para_9626b9db-135b-410f-be7c-8abccdadf8a3
      - keyword: FloatingPointValue
        type: 1C
        required_if: fact(number_needs_precision)
        otherwise: allowed
        sentence: e080fe54b8de
        origin: reading
        checks:
          - require: count(this) == 1
            sentence: 8c8e069df2d3
        paragraph: para_f02b4e31-eaf1-4ceb-bbe5-d68c08e6d4c9
      - keyword: RationalNumeratorValue
        type: 1C
        required_if: fact(rational_needs_precision)
        otherwise: allowed
        sentence: d52120f558cd
        origin: reading
        checks:
          - require: count(this) == 1
            sentence: 8c8e069df2d3
        paragraph: para_037796e0-37f5-4d83-8681-abfe5109b7e8
      - keyword: RationalDenominatorValue
        type: 1C
        required_if: present(RationalNumeratorValue)
        sentence: 294931a9dc8b
        checks:
          - require: count(this) == 1
            sentence: 8c8e069df2d3
        paragraph: para_de921dad-565d-463f-8163-f907bd1f1c9e
      - keyword: MeasurementUnitsCodeSequence
        type: 1
        items: 1
        paragraph: para_fb662237-68c7-4453-8753-82b294b31300
        attributes:
          - include: code_sequence
            paragraph: para_3d186670-5d64-43b1-bb6c-cec8fde94f31
  - keyword: NumericValueQualifierCodeSequence
    type: 1C
    required_if: empty(MeasuredValueSequence)
    otherwise: allowed
    sentence: "853e33054034"
    origin: reading
    items: 1
    paragraph: para_4fadc052-48b3-4488-abd6-2800c28f73de
    attributes:
      - include: code_sequence
        paragraph: para_c3c8be59-2343-477d-b52c-589a2bb57260
