# The functions on references, in the form of cases.yaml. The tiny schema's SOP class is private.
version: 1

data:
  - &one {ReferencedSOPClassUID: "1.1", ReferencedSOPInstanceUID: "2.1"}
  - &two {ReferencedSOPClassUID: "1.1", ReferencedSOPInstanceUID: "2.2"}
  - &one_otherwise {ReferencedSOPClassUID: "1.2", ReferencedSOPInstanceUID: "2.1"}
  - &series_1 {SeriesInstanceUID: "3.1", ReferencedInstanceSequence: [*one]}
  - &series_2 {SeriesInstanceUID: "3.2", ReferencedInstanceSequence: [*one]}
  - &study_1 {StudyInstanceUID: "4.1", ReferencedSeriesSequence: [*series_1]}
  - &study_2 {StudyInstanceUID: "4.2", ReferencedSeriesSequence: [*series_1]}
  - &here {in: IconImageSequence, item: 1}

cases:
  uids:
    - ['uid_type(item.TransactionUID) == "Unregistered"', {TransactionUID: 1.2.840.10008.999}, true]
    - ['uid_type(item.TransactionUID) == "Unregistered"', {TransactionUID: 1.2.840.100089}, unknown]
    - ["in_dicom_root(item.TransactionUID)", {TransactionUID: 1.2.840.10008.1.1}, true]
    - ["in_dicom_root(item.TransactionUID)", {TransactionUID: 1.2.840.100081}, false]
    - ["in_dicom_root(item.TransactionUID)", {TransactionUID: null}, unknown]
    - ["in_dicom_root(item.TransactionUID)", {}, unknown]

  lists:
    - ["instance_listed()", {IconImageSequence: [*one], ReferencedSeriesSequence: [*series_1]}, true, *here]
    - ["instance_listed()", {IconImageSequence: [*two], ReferencedSeriesSequence: [*series_1]}, false, *here]
    - ["instance_listed()", {IconImageSequence: [*one], StudiesContainingOtherReferencedInstancesSequence: [*study_1]}, true, *here]
    - ["instance_listed()", {IconImageSequence: [*one]}, false, *here]
    - ["instance_listed()", {IconImageSequence: [*one], SOPInstanceUID: "2.1"}, true, *here]
    - ["instance_listed()", {IconImageSequence: [*two], ReferencedSeriesSequence: [*series_1, {}]}, unknown, *here]
    - ["instance_listed()", {IconImageSequence: [*two], ReferencedSeriesSequence: null}, unknown, *here]
    - ["instance_listed()", {IconImageSequence: [*two], StudiesContainingOtherReferencedInstancesSequence: [{}]}, unknown, *here]
    - ["instance_listed()", {IconImageSequence: [{}], ReferencedSeriesSequence: [*series_1]}, unknown, *here]
    - ["names_series()", {IconImageSequence: [*one], SeriesInstanceUID: "3.1"}, false, *here]

  agreement:
    - ["usual_class()", {IconImageSequence: [*one, *two]}, true, *here]
    - ["usual_class()", {IconImageSequence: [*one, *one_otherwise], ReferencedSeriesSequence: [*series_1]}, true, *here]
    - ["usual_class()", {IconImageSequence: [*one_otherwise, *one], ReferencedSeriesSequence: [*series_1]}, false, *here]
    - ["usual_class()", {IconImageSequence: [*one, *one_otherwise]}, false, *here]
    - ["usual_class()", {IconImageSequence: [*one], OriginalAttributesSequence: [*one_otherwise]}, true, *here]
    - ["usual_class()", {IconImageSequence: [{ReferencedSOPInstanceUID: "2.1"}]}, unknown, *here]
    - ["one_series()", {IconImageSequence: [*one], ReferencedSeriesSequence: [*series_1, *series_1], SeriesInstanceUID: "3.2"}, true, *here]
    - ["one_series()", {IconImageSequence: [*one], ReferencedSeriesSequence: [*series_1, *series_2]}, false, *here]
    - ["one_series()", {IconImageSequence: [*two], ReferencedSeriesSequence: [*series_1, *series_2]}, true, *here]
    - ["one_series()", {IconImageSequence: [{}]}, unknown, *here]
    - ["one_study()", {IconImageSequence: [*one], ReferencedStudySequence: [*study_1, *study_1]}, true, *here]
    - ["one_study()", {IconImageSequence: [*one], ReferencedStudySequence: [*study_1, *study_2]}, false, *here]
