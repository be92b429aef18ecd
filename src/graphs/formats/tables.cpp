#include "graphs/formats/formats.hpp"
#include "graphs/table/headings.hpp"
#include "graphs/table/reading.hpp"
#include "support/option_names.hpp"

// Every reading that a table may have is tried on all of its rows at once, since a pipe cannot be
// read twice. One that explains them all is used. If several do, or none, the table is refused.
namespace pebblewalk::io {
namespace {

// Says whether the reading is out.
bool fails_at(TableReading& reading, void (TableReading::*step)()) {
  try {
    if (!reading.misfit) (reading.*step)();
  } catch (const Remark& misfit) {
    reading.misfit = misfit;
  }
  return reading.misfit.has_value();
}

void try_readings(Table& table, const Readings& readings) {
  std::vector<TableReading*> alive;
  for (const auto& each : readings) alive.push_back(each.get());
  while (!alive.empty() && table.next_row()) {
    // To follow a doubtful reading through a large file is worth it only for want of a better.
    const bool is_strict = alive.size() > 1 && table.line() > table.sample().back().line &&
                           any_of(alive, &TableReading::fits);
    std::erase_if(alive, [&](TableReading* each) {
      if (is_strict && each->first_doubt) each->misfit = each->first_doubt;
      return table.line() >= each->first_line && fails_at(*each, &TableReading::take);
    });
  }
  for (TableReading* each : alive) fails_at(*each, &TableReading::finish);
}

// Each format that it advises has just read the whole file.
[[noreturn]] void refuse_table(const Table& table, const TableReading& best,
                               const Readings& readings) {
  const SampleRow& row = table.sample().back();
  Remark objection{row.line, cited(row.text) + " and the other rows can be read in several ways"};
  if (!best.fits())
    objection = (best.certain && best.first_doubt) || !best.misfit
                    ? best.first_doubt.value_or(objection)
                    : *best.misfit;
  for (const auto& each : readings) {
    const std::string advice =
        "; if " + each->meaning + ", use " + option_name("format", each->format);
    if (each->misfit || !each->advisable || (best.certain && each.get() != &best)) continue;
    if (!contains(objection.text, advice)) objection.text += advice;
  }
  table.text().fail(objection.line, objection.text);
}

// If the user has `asked` for the format, a doubt does not stand in the way.
void choose_reading(const Reading& reading, Table& table, const Readings& readings, bool asked) {
  try_readings(table, readings);
  if (readings.empty()) reading.text.fail(0, "this is no adjacency matrix: it has only one row");
  // Where none fits, the most useful objection is that of a sure matrix, or else of the edge list.
  TableReading& best = **std::ranges::max_element(readings, {}, [](const auto& each) {
    return std::tuple(each->certain, each->fits(),
                      each->format == (each->certain ? "matrix" : "edgelist"), !each->misfit);
  });
  const bool is_alone = best.certain || count_if(readings, &TableReading::fits) == 1;
  if (asked ? best.misfit.has_value() : !best.fits() || !is_alone)
    refuse_table(table, best, readings);
  if (best.first_doubt && best.format == "edgelist")
    best.note(best.first_doubt->line, "read as asked, but " + best.first_doubt->text);
  if (!asked && best.format != "edgelist") best.note(0, "concluded that " + best.meaning);
  for (const Remark& remark : best.notes) reading.text.note(remark.line, remark.text);
  for (GraphBuilder& builder : best.graphs) {
    reading.offer([&] {
      Loaded loaded = builder.finish();
      loaded.format = best.format;
      return loaded;
    });
  }
}

void read_as_asked(const Reading& reading, Table& table, std::unique_ptr<TableReading> asked) {
  // That spares it the work of looking for doubts.
  asked->advisable = false;
  Readings readings;
  readings.push_back(std::move(asked));
  choose_reading(reading, table, readings, true);
}

}  // namespace

void read_table(const Reading& reading) {
  Table table(reading.text, reading.table, 0, false);
  auto lists = as_adjacency_list(table, false);
  // NetworkX's write_adjlist begins with the command, the time and the graph's name.
  if (any_of(table.comments(), [](auto& line) { return line.starts_with("# GMT "); })) {
    read_as_asked(reading, table, std::move(lists));
    return;
  }
  Readings readings;
  const bool has_columns = !reading.table.columns.empty();
  // Rows of two cells give the same graph as lists and as edges.
  if (!has_columns &&
      (lists->certain || (widest(table.sample()) > 2 && !named_ends(table.sample()[0]))))
    readings.push_back(std::move(lists));
  for (auto& matrix : has_columns ? Readings() : as_matrices(table))
    readings.push_back(std::move(matrix));
  readings.push_back(as_edge_list(table, reading.pruning));
  choose_reading(reading, table, readings, false);
}

void read_edge_list(const Reading& reading) {
  Table table(reading.text, reading.table, 0, true);
  read_as_asked(reading, table, as_edge_list(table, reading.pruning));
}

void read_adjacency_matrix(const Reading& reading) {
  Table table(reading.text, reading.table, 0, true);
  choose_reading(reading, table, as_matrices(table), true);
}

void read_adjacency_list(const Reading& reading) {
  Table table(reading.text, reading.table, 0, true);
  read_as_asked(reading, table, as_adjacency_list(table, false));
}

// Cytoscape's rule: if the file has a tab, only tabs separate.
void read_sif(const Reading& reading) {
  Table table(reading.text, reading.table,
              contains(reading.text.peek(1U << 20U), "\t") ? '\t' : blanks, true);
  read_as_asked(reading, table, as_adjacency_list(table, true));
}

}  // namespace pebblewalk::io
