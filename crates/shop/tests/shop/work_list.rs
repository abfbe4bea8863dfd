use shelfink_shop::WorkList;

fn read_back(decimal_mark: char, cells: &[&str], reader: &mut csv::ReaderBuilder) -> Vec<String> {
    let mut list = WorkList::new(decimal_mark);
    list.push(cells);
    let file = list.into_bytes();
    let rows = reader
        .has_headers(false)
        .flexible(true)
        .from_reader(file.as_slice())
        .into_records();
    rows.flat_map(|row| {
        row.expect("valid CSV")
            .iter()
            .map(String::from)
            .collect::<Vec<_>>()
    })
    .collect()
}

#[test]
fn ordinary_cells_come_back_as_they_were() {
    let cells = ["Crème; 12\" \"extra\", fresh", "1,19", "", "0", "A-1"];
    assert_eq!(
        read_back(',', &cells, csv::ReaderBuilder::new().delimiter(b';')),
        cells
    );
    assert_eq!(
        read_back('.', &cells, &mut csv::ReaderBuilder::new()),
        cells
    );
}

#[test]
fn long_numbers_and_leading_zeros_stay_text() {
    let cells = read_back(
        '.',
        &["4006381333931", "0042", "42"],
        &mut csv::ReaderBuilder::new(),
    );
    assert_eq!(cells, ["'4006381333931", "'0042", "42"]);
}

#[test]
fn no_cell_is_a_formula_whichever_separator_the_spreadsheet_expects() {
    let cells = [
        "=1+1",
        " +1",
        "\t-1",
        "\r@SUM(A1)",
        "＝1",
        "a,=1+1",
        "a;=1+1",
        "a,\"=1",
        "a\n=1",
        "\u{1}=1",
    ];
    for (decimal_mark, separator) in [('.', b','), ('.', b';'), (',', b','), (',', b';')] {
        let read = read_back(
            decimal_mark,
            &cells,
            csv::ReaderBuilder::new().delimiter(separator),
        );
        assert!(read.len() > 1);
        for cell in read {
            assert!(
                !cell
                    .trim_start_matches([' ', '"'])
                    .starts_with(['=', '+', '-', '@', '＝']),
                "{cell}"
            );
        }
    }
}
